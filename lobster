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
if [ -t 2 ]; then
  size=$(stty size <&2 2>/dev/null) || size=
  columns=${size#* }
  options+=("-Dlobster.columns=$((${columns:-0} > 0 ? columns : 80))")
fi

# Embedded Spark must not depend on what the host name resolves to. A cluster must reach the driver.
[[ " $* " =~ (--master[\ =]|spark\.master=)(spark:|yarn|k8s:) ]] || export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1}

read -ra extra <<<"${LOBSTER_OPTS:-}"
exec "$java" -Xmx2g -XX:-UsePerfData "${options[@]}" ${extra[@]+"${extra[@]}"} org.lobsterpot.internal.cli.Main "$@"
