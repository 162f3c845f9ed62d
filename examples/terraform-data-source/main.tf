# After `npm run setup` in the repository: terraform init && terraform apply
data "external" "source" {
  program = ["node", "${path.module}/dist/hash-folder.js"]

  query = {
    folder = "${path.module}/src"
    ignore = ".git,node_modules"
  }
}

output "source_hash" {
  value = data.external.source.result.content_hash
}
