"""Checks the files that are installed beside the programs, and reports in TAP.

Usage: test-data.py GROUP [ARGUMENT...], as data/tests/meson.build does.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
MIME_TYPE = "application/x-batten+json"
TRANSLATABLE = re.compile(r'\b(?:N?C?_|ngettext) ?\(\s*"|translatable="(?:yes|true)"')

# What was checked, and the complaint, which is empty if all is well.
Results = Iterator[tuple[str, str]]


class MissingTool(Exception):
    """A group cannot run, for want of the named tool."""


def run(*command: str, **env: str) -> subprocess.CompletedProcess[str]:
    if not shutil.which(command[0]):
        raise MissingTool(command[0])
    return subprocess.run(
        command, capture_output=True, encoding="utf-8", env=os.environ | env, check=False
    )


def failure_of(*command: str, quiet: bool = True) -> str:
    """With `quiet`, any output is a complaint: some tools warn and still exit with 0."""
    done = run(*command)
    output = done.stdout + done.stderr
    if done.returncode:
        return f"{output}exit status {done.returncode}"
    return output if quiet else ""


def lack(wanted: str, text: str) -> str:
    return "" if wanted in text else f"{wanted} is not in:\n{text}"


def check_desktop_entry(path: str, app_id: str) -> Results:
    yield "is valid", failure_of("desktop-file-validate", path)
    text = Path(path).read_text("utf-8")
    yield "names the icon", lack(f"\nIcon={app_id}\n", text)
    yield "opens projects", lack(f"\nMimeType={MIME_TYPE};", text)


def check_metainfo(path: str, app_id: str, version: str) -> Results:
    failure = failure_of("appstreamcli", "validate", "--no-net", path, quiet=False)
    # The project has no home page yet, and newer validators warn of that.
    faults = re.findall(r"^[EW]: .*: ([\w-]+)", failure, re.MULTILINE)
    yield "is valid", "" if faults == ["url-homepage-missing"] else failure
    text = Path(path).read_text("utf-8")
    yield "has the application's id", lack(f"<id>{app_id}</id>", text)
    yield "lists this release", lack(f'<release version="{version}"', text)


def check_settings(path: str) -> Results:
    folder = str(Path(path).parent)
    yield "compiles", failure_of("glib-compile-schemas", "--strict", "--dry-run", folder)


def check_mime_type(path: str) -> Results:
    with tempfile.TemporaryDirectory() as share:
        packages = Path(share, "mime", "packages")
        packages.mkdir(parents=True)
        shutil.copy(path, packages)
        os.environ["XDG_DATA_HOME"] = share
        yield "compiles", failure_of("update-mime-database", str(packages.parent))
        for file, wanted in [
            ("data/examples/sole.batten.json", MIME_TYPE),
            ("data/project.schema.json", "application/"),
        ]:
            info = run("gio", "info", "-a", "standard::content-type", str(ROOT / file)).stdout
            is_right = wanted in info and (MIME_TYPE in info) == (wanted == MIME_TYPE)
            yield f"tells the type of {file}", "" if is_right else f"gio says: {info}"


def check_icons(*paths: str) -> Results:
    with tempfile.TemporaryDirectory() as folder:
        picture = str(Path(folder, "icon.png"))
        for path in paths:
            yield f"{Path(path).name} renders", failure_of("rsvg-convert", "-o", picture, path)


def check_man_pages(*paths: str) -> Results:
    for path in paths:
        yield f"{Path(path).name} is clean", failure_of("groff", "-t", "-man", "-ww", "-z", path)


def check_potfiles() -> Results:
    lines = (ROOT / "po/POTFILES").read_text("utf-8").splitlines()
    listed = {line for line in lines if line and not line.startswith("#")}
    files = [*ROOT.glob("src/**/*.[ch]"), *ROOT.glob("ui/**/*.ui")]
    marked = [file for file in files if TRANSLATABLE.search(file.read_text("utf-8"))]
    needed = {str(file.relative_to(ROOT)) for file in [*marked, *ROOT.glob("data/app.*.in")]}
    yield "misses no file", "\n".join(sorted(needed - listed))
    yield "names no lost file", "\n".join(name for name in listed if not (ROOT / name).exists())


def changed(place: str, value: Any) -> Any:
    """The project that uses every key, with `value` at `place`. None removes what is there."""
    project = json.loads((ROOT / "tests/versions/3.batten.json").read_text("utf-8"))
    *parents, last = [int(key) if key.isdigit() else key for key in place.split("/")]
    holder = project
    for key in parents:
        holder = holder[key]
    if value is None:
        del holder[last]
    else:
        holder[last] = value
    return project


BAD_VALUES: list[tuple[str, Any]] = [
    ("format", "other"),
    ("version", 4),
    ("units", "furlong"),
    ("curves", None),
    ("curves/0/name", 1),
    ("curves/0/algorithm", "spiro"),
    ("curves/0/closed", "yes"),
    ("curves/0/nodes", None),
    ("curves/0/nodes/0", [0, 0]),
    ("curves/0/nodes/0/x", "1"),
    ("curves/0/nodes/0/y", None),
    ("curves/0/nodes/0/weight", 0),
    ("curves/0/nodes/0/u", 1.5),
    ("curves/0/options/method", "best"),
    ("curves/2/options/degree", 10),
    ("curves/2/options/knots", "even"),
    ("curves/3/options/count", 2.5),
    ("curves/3/options/weights", [1, 0, 1]),
    ("curves/3/options/control_points", [[0]]),
    ("curves/4/symmetry/angle", None),
    ("curves/4/offsets/distance", None),
    ("curves/4/offsets/count", 1001),
    ("curves/4/offsets/count", "some"),
    ("curves/4/offsets/tool_diameter", -1),
    ("image/width", 0),
    ("image/opacity", 2),
]


def check_project_schema(path: str, cli: str) -> Results:
    try:
        from jsonschema import Draft202012Validator as Validator
    except ImportError as error:
        raise MissingTool("jsonschema") from error

    schema = json.loads(Path(path).read_text("utf-8"))
    Validator.check_schema(schema)
    validator = Validator(schema)

    for file in sorted([*ROOT.glob("data/examples/*.json"), *ROOT.glob("tests/versions/*.json")]):
        errors = validator.iter_errors(json.loads(file.read_text("utf-8")))
        yield f"accepts {file.name}", "\n".join(error.message for error in errors)

    with tempfile.TemporaryDirectory() as folder:
        bad = Path(folder, "bad.batten.json")
        for place, value in BAD_VALUES:
            project = changed(place, value)
            bad.write_text(json.dumps(project), "utf-8")
            reader = run(cli, "convert", str(bad), str(Path(folder, "out.json")))
            complaint = "the schema accepts it\n" if validator.is_valid(project) else ""
            complaint += "" if reader.returncode else "the reader accepts it"
            yield f"refuses {json.dumps(value)} at {place}, as the reader does", complaint


GROUPS: dict[str, Callable[..., Results]] = {
    "desktop-entry": check_desktop_entry,
    "icons": check_icons,
    "man-pages": check_man_pages,
    "metainfo": check_metainfo,
    "mime-type": check_mime_type,
    "potfiles": check_potfiles,
    "project-schema": check_project_schema,
    "settings": check_settings,
}


def main(group: str, *arguments: str) -> int:
    try:
        results = list(GROUPS[group](*arguments))
    except MissingTool as missing:
        print(f"1..0 # SKIP {missing} is not installed")
        return 0

    print(f"1..{len(results)}")
    for number, (what, complaint) in enumerate(results, 1):
        print(f"{'not ok' if complaint else 'ok'} {number} {group}: {what}")
        for line in complaint.splitlines():
            print(f"# {line}")
            print(f"{what}: {line}", file=sys.stderr)
    return int(any(complaint for _, complaint in results))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
