#!/bin/sh
# An implementation of the language `toy` that declares its arguments as its editions.
editions=''
for version; do editions="$editions${editions:+,}\"$version\""; done
read -r _
printf '{"type":"hello","protocol":1,"name":"dated","version":"0","languages":{"toy":[]},"editions":{"toy":[%s]}}\n' "$editions"

while read -r request; do
  echo "$request" >>requests
  id=${request#*\"id\":} id=${id%%[!0-9]*}
  program=${request#*\"program\":\"} program=${program%%\"*}
  edition=${request#*\"edition\":\"} edition=${edition%%\"*}
  case $program in
    edition) result="\"stdout\":\"$edition\"" ;;
    major) result="\"stdout\":\"${edition%%.*}\"" ;;
    always-2) result='"stdout":"2"' ;;
    lines) result="\"stdout\":\"a # b\\n${edition%%.*}\\n\"" ;;
    throws) result='"diagnostics":[{"level":"warning","message":"low on toys","line":1}],
      "error":{"kind":"exception","class":"Broken","message":"dropped in /tmp/'$$'/x","line":1}' ;;
    crash) exit 7 ;;
    slow) sleep 1; result='"stdout":"slow"' ;;
    *) result="\"stdout\":\"$program\\n\"" ;;
  esac
  printf '{"type":"result","id":%s,%s}' "$id" "$result" | tr -d '\n'
  echo
done
