"""A complete castiron adapter, which starts `php` once for each program."""

import base64
import json
import re
import subprocess
import sys

PHP = ["php", "-n", "-d", "display_errors=stderr", "-d", "error_reporting=-1"]
MESSAGE = re.compile(r"^([\w ]+): (.*?) in Standard input code on line (\d+)$", re.M | re.S)
LEVELS = {"Notice": "notice", "Warning": "warning", "Deprecated": "deprecated"}


def observe(program: str) -> dict[str, object]:
    ran = subprocess.run(PHP, input=program.encode(), capture_output=True, check=False)
    if ran.returncode < 0:
        return {"type": "failure", "message": f"php died of signal {-ran.returncode}"}
    diagnostics, error = [], None
    for label, message, line in MESSAGE.findall(ran.stderr.decode(errors="replace")):
        event = {"message": message, "line": int(line)}
        if label in LEVELS:
            diagnostics.append({"level": LEVELS[label], **event})
        elif thrown := re.match(r"Uncaught (\w+)", message):
            error = {"kind": "exception", "class": thrown[1], **event}
        else:
            error = {"kind": "compile-error" if label == "Parse error" else "fatal-error", **event}
    stdout = base64.b64encode(ran.stdout).decode()
    return {"type": "result", "stdout_base64": stdout, "diagnostics": diagnostics, "error": error}


VERSION = subprocess.check_output([*PHP, "-r", "echo PHP_VERSION;"], text=True)
HELLO = {"type": "hello", "protocol": 1, "name": "my-php", "version": VERSION}
HELLO |= {"languages": {"php": []}, "editions": {"php": [VERSION]}}
for request in map(json.loads, sys.stdin.buffer):
    is_hello = request["type"] == "hello"
    reply = HELLO if is_hello else {"id": request["id"], **observe(request["program"])}
    print(json.dumps(reply), flush=True)
