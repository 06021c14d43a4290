#!/usr/bin/env bash
# fetch-sources.sh FOLDER: unpacks there Debian's sources of LLVM's Support and utf8proc,
# which it has not built for WebAssembly. It needs no root, and changes nothing of apt's.
set -euo pipefail

folder=$1
work=$folder/apt
rm -rf "$folder"
mkdir -p "$work"/{lists/partial,parts,cache} "$folder"/{llvm,utf8proc}
cd "$work"

# The system's entries for Debian, as entries for sources.
# shellcheck disable=SC2016
apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' \
  'Origin: Debian' 'Component: main' 'Identifier: Packages' | sort -u >sources.list
if [[ ! -s sources.list ]]; then
  echo "apt knows no mirror of Debian; as root, run: apt-get update" >&2
  exit 1
fi

# The hooks of an update would rewrite the system's caches.
printf '#clear APT::Update::%s;\n' Pre-Invoke Post-Invoke Post-Invoke-Success >no-hooks.conf
apt=(apt-get -qq -c no-hooks.conf -o "APT::Sandbox::User=$(id -un)"
  -o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/parts"
  -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache")
"${apt[@]}" update
# Not by the installed version, which leaves the mirror when Debian revises the package.
"${apt[@]}" source --download-only llvm-toolchain-19 utf8proc

tar -xmf llvm-toolchain-19_*.orig.tar.xz -C "$folder/llvm" --strip-components=2 --anchored \
  --wildcards --no-wildcards-match-slash '*/llvm/'{LICENSE.TXT,lib/Support,include/llvm/Config}
tar -xmf utf8proc_*.orig.tar.* -C "$folder/utf8proc" --strip-components=1
rm -rf "$work"
