#!/usr/bin/env bash
# Runs Lobsterpot, from a checkout (which it builds when needed) or as bin/lobster of the archive.
# LOBSTER_OPTS adds options for the JVM, such as -Xmx8g.
set -euo pipefail

self=${BASH_SOURCE[0]}
while [ -L "$self" ]; do
  link=$(readlink "$self")
  [[ $link == /* ]] && self=$link || self=$(dirname "$self")/$link
done
root=$(CDPATH='' cd -- "$(dirname "$self")" && pwd -P)
[ -f "$root/jobs/env.sh" ] || root=${root%/*}
# shellcheck source=jobs/env.sh
. "$root/jobs/env.sh"

case ${1:-} in
  decide | draw | count | layouts)
    options=(-XX:+UseSerialGC -cp "$jar:$built/lib/*")
    ;;
  *)
    options=("@$root/conf/jvm.options" -XX:+UseParallelGC -cp "$jar:$built/jars/*:$built/lib/*")
    ;;
esac
read -ra extra <<<"${LOBSTER_OPTS:-}"
exec "$java" -Xmx2g -XX:-UsePerfData "${options[@]}" ${extra[@]+"${extra[@]}"} org.lobsterpot.internal.cli.Main "$@"
