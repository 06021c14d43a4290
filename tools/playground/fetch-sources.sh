#!/usr/bin/env bash
# fetch-sources.sh FOLDER: unpacks there the sources of the installed LLVM Support and utf8proc,
# which Debian has not built for WebAssembly. It needs no root, and changes nothing of apt's.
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
apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/parts"
  -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o "APT::Sandbox::User=$(id -un)")
"${apt[@]}" update
# shellcheck disable=SC2016
mapfile -t packages < <(dpkg-query -Wf '${source:Package}=${source:Version}\n' \
  llvm-19-dev libutf8proc-dev)
"${apt[@]}" source --download-only "${packages[@]}"

tar -xmf llvm-toolchain-19_*.orig.tar.xz -C "$folder/llvm" --strip-components=2 --anchored \
  --wildcards --no-wildcards-match-slash '*/llvm/'{LICENSE.TXT,lib/Support,include/llvm/Config}
tar -xmf utf8proc_*.orig.tar.* -C "$folder/utf8proc" --strip-components=1
rm -rf "$work"
