# What the benchmarks share. It is read by them, not run.
set -euo pipefail
export LC_ALL=C
checkout=$(cd "$(dirname "$0")/.." && pwd)
vitrine=$checkout/bin/vitrine
tools=${VITRINE_SHARED:?must name the folder that holds bench/rows and bench/peer-site}/bench
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export VITRINE_CACHE=$work/cache

# needs PACKAGES PROGRAM... stops unless the programs are installed.
needs() {
  for program in "${@:2}"; do
    PATH=$PATH:/usr/sbin command -v "$program" >/dev/null || { echo "The benchmark needs $program. On Debian: apt-get install $1" >&2; exit 1; }
  done
}
needs "python3 time" python3 /usr/bin/time

installPeer() {
  needs hugo hugo
  npm install --silent --no-audit --no-fund --prefix "$work/pagefind" pagefind@1.6.0
  pagefind=$work/pagefind/node_modules/.bin/pagefind
}

# content ROWS DIR writes a content folder that turns every output on.
content() {
  mkdir -p "$2/items"
  python3 "$tools/rows" "$1" >"$2/items/items.csv"
  printf 'base_url: https://bench.example.org/\ncontact_email: bench@example.org\n' >"$2/site.yaml"
}

# measured COMMAND... prints its seconds and its peak megabytes.
measured() {
  sync
  /usr/bin/time -o "$work/time" -f '%e %M' "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; exit 1; }
  awk '{ printf "%s %d\n", $1, $2 / 1000 }' "$work/time"
}

# peer SHEET DIR builds with Hugo and then Pagefind. Laying the sheet out for Hugo is not timed.
peer() {
  python3 "$tools/peer-site" "$1" "$2"
  echo "$(measured hugo -s "$2" --minify --quiet) $(measured "$pagefind" --site "$2/public")" |
    awk '{ print $1 + $3, ($2 > $4 ? $2 : $4) }'
}

# median FILE prints, on one line, the median of each of the file's columns.
median() {
  local column middle=$((($(wc -l <"$1") + 1) / 2))
  for column in $(seq "$(head -1 "$1" | wc -w)"); do cut -d ' ' -f "$column" "$1" | sort -n | sed -n "${middle}p"; done | xargs
}
