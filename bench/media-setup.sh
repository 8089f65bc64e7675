# What bench/media and bench/pdf share. It is read by them, not run.
: "${VITRINE_SHARED:=none}" # they make their own inputs
# shellcheck source=bench/setup.sh
source "$(dirname "$0")/setup.sh"
cores=$(getconf _NPROCESSORS_ONLN) rounds=3
cd "$work"

# seconds FILE gives the median of the seconds that measured printed there.
seconds() { median "$1" | cut -d ' ' -f 1; }

# made COUNT FOLDER stops unless the folder has that many pictures.
made() {
  local found
  found=$(find "$2" -name '*.jpg' | wc -l)
  [ "$found" -eq "$1" ] || { echo "$2 has $found pictures, not $1." >&2; exit 1; }
}
