#!/bin/sh
# An implementation of the language `toy`, in which a program is one word: the name of a way to
# misbehave, or else a word to print. The argument, if any, is a way to misbehave at the start.
mode=${1:-}

reply() { printf '{"type":"result","id":%s,"stdout":"%s"}%b\n' "$1" "$2" "$line_end"; }
linger() { sleep 60 & echo $! >>descendants; }

echo $$ >>descendants
languages='{"toy":[]}' protocol=1 in_flight=1 line_end=''
editions=${TOY_EDITIONS:-'{}'}
case $mode in
  banner) echo 'Welcome to toy 1.0' ;;
  later-protocol) protocol=2 ;;
  mute) exec sleep 60 ;;
  stillborn) echo 'libtoy.so is missing' >&2; exit 1 ;;
  only-once) mkdir started || exit 1 ;;
  windows) printf '\357\273\277'; line_end='\r' ;;
  modest) languages='{}' ;;
  ahead | buffered) in_flight=16 ;;
  leaky) linger ;;
esac

read -r _
printf '{"type":"hello","protocol":%s,"name":"toy","version":"1","languages":%s,"editions":%s,"max_in_flight":%s,"extra":0}%b\n' \
  "$protocol" "$languages" "$editions" "$in_flight" "$line_end"
[ "$mode" = deaf ] && exec sleep 60

count=0 held=''
while read -r request; do
  echo "$request" >>requests
  # A shell's patterns are slow on a long line.
  [ ${#request} -lt 1000 ] || request=$(echo "$request" | tr -s x)
  id=${request#*\"id\":} id=${id%%[!0-9]*}
  program=${request#*\"program\":\"} program=${program%%\"*}
  count=$((count + 1))
  case $program in
    exit) echo 'out of cheese' >&2; exit 7 ;;
    segfault) kill -SEGV $$ ;;
    dies-if-not-first) [ "$count" = 1 ] || exit 9; reply "$id" "$program" ;;
    hang) linger; touch hanging; wait ;;
    late) sleep 3; reply "$id" late ;;
    meet-*) # Answers only while another process is at such a program too.
      touch "at-$$"
      until [ "$(find . -name 'at-*' | wc -l)" -gt 1 ]; do sleep 0.05; done
      reply "$id" "$program" ;;
    stray) echo 'Warning: low on toys'; reply "$id" stray ;;
    half-then-exit) printf '{"type":"res'; exit 0 ;;
    half-then-hang) printf '{"type":"res'; sleep 60 ;;
    wrong-id) reply 987654 wrong-id ;;
    previous-id) reply $((id - 1)) previous-id ;;
    no-id) echo '{"type":"result","stdout":"no-id"}' ;;
    text-id) reply "\"$id\"" text-id ;;
    text-error) printf '{"type":"result","id":%s,"error":"boom"}\n' "$id" ;;
    odd-level) printf '{"type":"result","id":%s,"diagnostics":[{"level":"Bad"}]}\n' "$id" ;;
    odd-field) printf '{"type":"result","id":%s,"output":"odd-field"}\n' "$id" ;;
    twice) reply "$id" twice; reply "$id" spare ;;
    twice-slowly) reply "$id" twice-slowly; sleep 0.2; reply "$id" spare ;;
    chatty) head -c 30000000 /dev/zero >&2; reply "$id" chatty ;;
    chatty-death) head -c 30000000 /dev/zero >&2; echo 'last words' >&2; exit 1 ;;
    endless-line) tr '\0' x </dev/zero ;;
    raw-bytes) printf '{"type":"result","id":%s,"stdout":"\377"}\n' "$id" ;;
    bytes) printf '{"type":"result","id":%s,"stdout_base64":"/wM="}\n' "$id" ;;
    commands) reply "$id" '\u001b[31m\u0003\n::error::boom\n##[error]boom\n' ;;
    decline) printf '{"type":"unsupported","id":%s,"reason":"too hard"}\n' "$id" ;;
    give-up) printf '{"type":"failure","id":%s,"message":"adapter bug"}\n' "$id" ;;
    count) reply "$id" "$count" ;;
    wrong) reply "$id" other ;;
    held) # Its reply waits for the next one, as with buffered output, once the process is warm.
      if [ "$mode$count" = buffered2 ]; then held=$id; else reply "$id" held; fi ;;
    *) [ -z "$held" ] || reply "$held" held; held=''; reply "$id" "$program" ;;
  esac
done
[ "$mode" = clingy ] && sleep 60
exit 0
