"""Joins our ES modules into one script. A page opened from disk may import none, and the app starts sooner."""

import os
import re
from pathlib import Path

_IMPORT = re.compile(r'^import \{([^}]*)\} from "([^"]+)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:async )?(?:function|class|const) (\w+))", re.MULTILINE)


def bundled(entry: Path) -> str:
    """Each module keeps its own scope. Only named imports and exported declarations are understood."""
    names: dict[Path, str] = {}
    parts: list[str] = []

    def include(path: Path) -> str:
        def binding(found: re.Match[str]) -> str:
            imported = Path(os.path.normpath(path.parent / found[2]))
            return f"const {{{found[1].replace(' as ', ': ')}}} = {include(imported)};\n"

        if path not in names:
            names[path] = name = re.sub(r"\W", "_", f"module_{path.parent.name}__{path.stem}")
            source = _IMPORT.sub(binding, path.read_text(encoding="utf-8"))
            body, exported = _EXPORT.sub("", source), ", ".join(_EXPORT.findall(source))
            parts.append(f"const {name} = (() => {{\n{body}return {{ {exported} }};\n}})();\n")
        return names[path]

    include(entry.resolve())
    return "".join(parts)
