#!/bin/sh
# An implementation of the language `toy` for tests of pipelining: `moody.sh MAX-IN-FLIGHT [holding]`.
# A program is `DEED-NUMBER`, and should print itself. With `holding`, replies wait until all requests
# that came together are done. Each program that misbehaves is noted in the file `happened`.

say() { if [ "$holding" ]; then held="$held$1"; else printf '%b' "$1"; fi; }
result() { printf '{"type":"result","id":%s,"stdout":"%s"}\\n' "$1" "$2"; }

serve() {
  id=${1#*\"id\":} id=${id%%[!0-9]*}
  program=${1#*\"program\":\"} program=${program%%\"*}
  deed=${program%-*}
  case $deed in
    poison) is_poisoned=yes deed=fine ;;
    frail-*) if [ "$is_poisoned" ]; then deed=${deed#frail-}; else deed=fine; fi ;;
  esac
  right="{\"type\":\"result\",\"id\":$id,\"stdout\":\"$program\"}\\n"
  [ "$deed" = fine ] || echo "$program" >>happened
  case $deed in
    fine) say "$right" ;;
    slow) sleep 0.8; say "$right" ;;
    wrong) say "$(result "$id" other)" ;;
    log) echo "log of $program" >&2; say "$(result "$id" other)" ;;
    decline) say "{\"type\":\"unsupported\",\"id\":$id}\\n" ;;
    exit) exit 7 ;;
    segfault) kill -SEGV $$ ;;
    stray) say "stray\\n$right" ;;
    stray-after) say "${right}stray\\n" ;;
    twice) say "$right$right" ;;
    wrong-id) say "$(result 987654 "$program")" ;;
    half) printf '{"type":"res'; exit 0 ;;
    silent) ;;
    hang) exec sleep 60 ;;
  esac
}

holding=${2:-} held='' is_poisoned=''
read -r _
echo "{\"type\":\"hello\",\"protocol\":1,\"name\":\"moody\",\"languages\":{\"toy\":[]},\"max_in_flight\":$1}"
# One read takes the requests that are waiting. None of them has a blank.
while requests=$(dd bs=65536 count=1 2>/dev/null) && [ "$requests" ]; do
  set -f
  for request in $requests; do serve "$request"; done
  printf '%b' "$held"
  held=''
done
