"""Packs a built binary as an archive and as a wheel, with its man pages, completions and licences, and
its source beside them.

usage: dist.py BINARY FOLDER
"""

import base64
import hashlib
import json
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path
from typing import Any

REPOSITORY = Path(__file__).resolve().parent.parent
COMPLETIONS = {
    "bash": "bash-completion/completions/posicert",
    "fish": "fish/vendor_completions.d/posicert.fish",
    "zsh": "zsh/site-functions/_posicert",
}
NOTICE = """\
posicert is under the MIT licence or the Apache licence 2.0, at your option.

The binary holds the libraries below. Their licence files are in the folder third-party.
GMP, MPFR, rug and gmp-mpfr-sys are under the LGPL, version 3 or later. Their source, and that of
posicert, is in the file source-of-posicert-VERSION.tar.gz that is distributed beside this one. With it
you can link posicert with other versions of them. Their homes are https://gmplib.org,
https://www.mpfr.org, https://gitlab.com/tspiteri/rug and https://gitlab.com/tspiteri/gmp-mpfr-sys.

"""

Package = dict[str, Any]


def output(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, cwd=REPOSITORY).stdout


def packages() -> tuple[Package, list[Package]]:
    """posicert, and the crates that its binary is built from."""
    host = output("rustc", "--print", "host-tuple").strip()
    known = json.loads(output("cargo", "metadata", "--locked", "--format-version=1", "--filter-platform", host))
    tree = output("cargo", "tree", "--locked", "--edges=normal", "--prefix=none").splitlines()
    used = {tuple(line.split()[:2]) for line in tree}
    crates = [crate for crate in known["packages"] if (crate["name"], f"v{crate['version']}") in used]
    own = next(crate for crate in crates if crate["id"] == known["resolve"]["root"])
    return own, [crate for crate in crates if crate is not own]


def write(file: Path, content: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(content)


def stage_licences(folder: Path, crates: list[Package]) -> None:
    lines = (f"{crate['name']} {crate['version']}: {crate['license']}\n" for crate in crates)
    write(folder / "NOTICE", (NOTICE + "".join(lines)).encode())
    for file in REPOSITORY.glob("LICENSE-*"):
        shutil.copy(file, folder)
    for crate in crates:
        source = Path(crate["manifest_path"]).parent
        # A crate's subfolders hold the C libraries that it builds.
        for file in [*source.glob("*"), *source.glob("*-c/*"), *source.glob("c_src/*/*/*")]:
            if file.is_file() and file.name.upper().startswith(("LICEN", "UNLICEN", "COPY", "NOTICE")):
                write(folder / "third-party" / source.name / file.relative_to(source), file.read_bytes())


def stage(root: Path, binary: Path, crates: list[Package]) -> None:
    """Lays the files out as under /usr/local."""
    (root / "bin").mkdir(parents=True)
    shutil.copy(binary, root / "bin" / "posicert")
    output(binary, "man", "-o", root / "share" / "man" / "man1")
    for shell, path in COMPLETIONS.items():
        write(root / "share" / path, output(binary, "completions", shell).encode())
    stage_licences(root / "share" / "licenses" / "posicert", crates)


def pack_source(own: Package, crates: list[Package], folder: Path) -> Path:
    """The LGPL wants the source of its libraries, and the means to link again, beside the binary."""
    name = f"source-of-posicert-{own['version']}"
    with tarfile.open(folder / f"{name}.tar.gz", "w:gz") as archive:
        for file in output("cargo", "package", "--locked", "--list", "--allow-dirty").splitlines():
            if (REPOSITORY / file).is_file():
                archive.add(REPOSITORY / file, f"{name}/posicert/{file}")
        for crate in crates:
            if "LGPL" in crate["license"]:
                source = Path(crate["manifest_path"]).parent
                archive.add(source, f"{name}/{source.name}")
    return folder / f"{name}.tar.gz"


def platform_tag(binary: Path) -> str:
    """A binary needs the latest version of the C library that one of its symbols names."""
    versions = [(int(major), int(minor)) for major, minor in re.findall(rb"GLIBC_(\d+)\.(\d+)", binary.read_bytes())]
    if versions:
        major, minor = max(versions)
        return f"manylinux_{major}_{minor}_{platform.machine()}"
    return sysconfig.get_platform().replace("-", "_").replace(".", "_")


def pack_wheel(root: Path, own: Package, folder: Path) -> Path:
    name, tag = f"posicert-{own['version']}", f"py3-none-{platform_tag(root / 'bin' / 'posicert')}"
    places = {"bin": f"{name}.data/scripts", "share/licenses/posicert": f"{name}.dist-info/licenses"}
    places["share"] = f"{name}.data/data/share"
    files: dict[str, bytes] = {}
    for file in sorted(file for file in root.rglob("*") if file.is_file()):
        part = next(part for part in places if file.is_relative_to(root / part))
        files[f"{places[part]}/{file.relative_to(root / part)}"] = file.read_bytes()
    files[f"{name}.dist-info/METADATA"] = (
        f"Metadata-Version: 2.1\nName: posicert\nVersion: {own['version']}\nSummary: {own['description']}\n"
        f"License: {own['license']}; the binary holds libraries under other licences, which NOTICE lists\n"
        f"Description-Content-Type: text/markdown\n\n{(REPOSITORY / 'README.md').read_text()}"
    ).encode()
    files[f"{name}.dist-info/WHEEL"] = f"Wheel-Version: 1.0\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    record = "".join(f"{path},sha256={digest(content)},{len(content)}\n" for path, content in files.items())
    files[f"{name}.dist-info/RECORD"] = f"{record}{name}.dist-info/RECORD,,\n".encode()

    wheel = folder / f"{name}-{tag}.whl"
    with zipfile.ZipFile(wheel, "w") as archive:
        for path, content in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = (0o100755 if path.startswith(places["bin"]) else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    binary, folder = (Path(argument).resolve() for argument in sys.argv[1:])
    folder.mkdir(parents=True, exist_ok=True)
    own, crates = packages()
    name = f"posicert-{own['version']}-{platform.machine()}-{platform.system().lower()}"
    with tempfile.TemporaryDirectory() as scratch:
        stage(Path(scratch, name), binary, crates)
        print(shutil.make_archive(str(folder / name), "gztar", scratch, name, owner="root", group="root"))
        print(pack_wheel(Path(scratch, name), own, folder))
    print(pack_source(own, crates, folder))


if __name__ == "__main__":
    main()
