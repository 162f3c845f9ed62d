// React streams a page with a fallback in the place of each part that is not ready. The part follows as a hidden
// segment, with a script that moves it: `$RC("B:0", "S:0")` for a boundary, and `$RS("S:1", "P:1")` for a placeholder.

const TOKEN =
  /<script[\s>][\s\S]*?(?:<\/script>|$)|<!--(?<comment>\$[?!~]?|\/\$)-->|<template id="(?<slot>[\w-]*[BP]:[\da-f]+)"><\/template>|<(?<wrapper>div|table) hidden(?:="")?(?:><(?<inner>tbody|tr))? id="(?<segment>[\w-]*S:[\da-f]+)">|<(?<slash>\/?)(?<tag>div|table)(?:\s[^<>]*)?>/g;
const MOVE = /\$R[CR]\("([^"]+)", ?"([^"]+)"/g;

interface Range {
  readonly start: number;
  end: number;
}

interface Segment extends Range {
  readonly content: Range;
}

/** Finds the segments, and the places that wait for them, by the segment's id. */
function scan(html: string): { segments: Map<string, Segment>; slots: Map<string, Range> } {
  const moves = new Map(Array.from(html.matchAll(MOVE), ([, boundary, segment]) => [boundary!, segment!]));
  const [segments, slots] = [new Map<string, Segment>(), new Map<string, Range>()];
  const boundaries: (Range | undefined)[] = [];
  let open:
    | { id: string; tag: string; innerEnd: string; start: number; contentStart: number; depth: number }
    | undefined;
  for (const { 0: token, index: start, groups = {} } of html.matchAll(TOKEN)) {
    const { comment, slot, wrapper, inner, segment, slash, tag } = groups;
    const end = start + token.length;
    if (comment === "/$") {
      const fallback = boundaries.pop();
      if (fallback) fallback.end = start;
    } else if (comment) boundaries.push(undefined);
    else if (slot) {
      const range = { start, end };
      slots.set(moves.get(slot) ?? slot.replace(/[BP]:/, "S:"), range);
      if (slot.includes("B:") && boundaries.length > 0) boundaries[boundaries.length - 1] = range;
    } else if (segment && !open)
      open = {
        id: segment,
        tag: wrapper!,
        innerEnd: inner ? `</${inner}>` : "",
        start,
        contentStart: end,
        depth: 1,
      };
    else if (open && (tag ?? wrapper) === open.tag) {
      open.depth += slash ? -1 : 1;
      if (open.depth > 0) continue;
      const contentEnd = html.endsWith(open.innerEnd, start) ? start - open.innerEnd.length : start;
      segments.set(open.id, {
        start: open.start,
        end,
        content: { start: open.contentStart, end: contentEnd },
      });
      open = undefined;
    }
  }
  return { segments, slots };
}

/** Does what React's scripts do. A segment that nothing waits for stays where it is. */
export function withSegmentsInPlace(html: string): string {
  const { segments, slots } = scan(html);
  const edits: (Range & { readonly content?: Range })[] = [];
  for (const [id, { start, end, content }] of segments) {
    const slot = slots.get(id);
    if (slot && slot.end <= start) edits.push({ ...slot, content }, { start, end });
  }
  edits.sort((a, b) => a.start - b.start);

  function firstEditFrom(position: number): number {
    let [low, high] = [0, edits.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (edits[middle]!.start < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  let result = "";
  const toCopy: Range[] = [{ start: 0, end: html.length }];
  for (let range = toCopy.pop(); range; range = toCopy.pop()) {
    const edit = edits[firstEditFrom(range.start)];
    if (!edit || edit.end > range.end) result += html.slice(range.start, range.end);
    else {
      result += html.slice(range.start, edit.start);
      toCopy.push({ start: edit.end, end: range.end });
      if (edit.content) toCopy.push(edit.content);
    }
  }
  return result;
}
