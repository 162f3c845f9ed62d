"""Runs a command on a pseudo-terminal, which Node cannot open by itself. See runOnTerminal in program.ts."""
import fcntl, json, os, pty, select, struct, subprocess, sys, termios, time

settings = json.loads(sys.argv[1])
leader, follower = pty.openpty()
fcntl.ioctl(follower, termios.TIOCSWINSZ, struct.pack("HHHH", settings["rows"], settings["columns"], 0, 0))
before = termios.tcgetattr(follower)


def take_terminal():
    os.setsid()
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)


child = subprocess.Popen(sys.argv[2:], stdin=follower, stdout=follower, stderr=follower, preexec_fn=take_terminal)
resizes = []
shown, seen, steps, deadline = b"", 0, settings["steps"], time.time() + 60
while time.time() < deadline:
    has_ended = child.poll() is not None
    if select.select([leader], [], [], 0.02)[0]:
        shown += os.read(leader, 65536)
    elif has_ended:
        break
    if steps and steps[0][0].encode() in shown[seen:]:
        seen = len(shown)
        action = steps.pop(0)[1]
        if isinstance(action, str):
            os.write(leader, action.encode())
        else:
            resizes.append([len(shown.decode(errors="replace").encode("utf-16-le")) // 2, action])
            fcntl.ioctl(follower, termios.TIOCSWINSZ, struct.pack("HHHH", settings["rows"], action, 0, 0))
child.kill()
print(json.dumps({"shown": shown.decode(errors="replace"), "resizes": resizes, "status": child.wait(), "isRestored": termios.tcgetattr(follower) == before}))
