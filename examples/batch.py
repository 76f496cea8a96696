"""Matches a scikit-rf network through "tunewright batch", and reads the matched antenna back.

    python3 batch.py ANTENNA.s1p BAND [PATH-OF-TUNEWRIGHT]
"""
import json
import subprocess
import sys
import tempfile

import skrf

antenna, band, command = skrf.Network(sys.argv[1]), sys.argv[2], sys.argv[3:] or ["tunewright"]
with tempfile.TemporaryDirectory() as folder, subprocess.Popen(
        [*command, "batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as batch:
    def ask(*words):
        print(json.dumps(words), file=batch.stdin, flush=True)
        answer = json.loads(batch.stdout.readline())
        if answer["exit"]:
            sys.exit(answer["result"]["error"]["message"])
        return answer["result"]

    antenna.write_touchstone("antenna", dir=folder)
    best = ask("recommend", f"{folder}/antenna.s1p", "--band", band, "--save", f"{folder}/a.tune")["recommended"]
    ask("export", f"{folder}/a.tune", "--to", f"{folder}/network.s2p")
    matched = skrf.Network(f"{folder}/network.s2p") ** antenna

inside = (matched.f >= best["bands"][0]["low"]) & (matched.f <= best["bands"][0]["high"])
print(f"Tunewright says VSWR {best['worstVswr']:.2f}, and scikit-rf {matched.s_vswr[inside].max():.2f}.")
