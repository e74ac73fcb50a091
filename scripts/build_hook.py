"""Hatchling's hook: compile the data into the package before a wheel is made."""

import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileData(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        script = Path(self.root, "scripts", "compile.py")
        if subprocess.run([sys.executable, script, "--if-needed"], check=False).returncode:
            sys.exit("the dictionaries did not compile; the cause is named above")
