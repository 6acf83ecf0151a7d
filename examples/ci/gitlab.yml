# Copy to .gitlab-ci.yml, and put your own command and features in place of ./adapter and cross-cast.
# Set the CI/CD variables CASTIRON_GIT and CASTIRON_REV to the address that you clone castiron from and a commit of it.
default:
  image: rust:1.95

# Built once, so that every shard has the same suite.
build:
  script:
    - cargo install --locked --git "$CASTIRON_GIT" --rev "$CASTIRON_REV" --root . castiron
  artifacts:
    paths: [bin/castiron]

conformance:
  needs: [build]
  parallel: 4
  script:
    - >
      bin/castiron run --impl ./adapter --require cross-cast --known-failures known-failures.txt
      --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --json "shard-$CI_NODE_INDEX.json" --junit junit.xml
  artifacts:
    when: always
    paths: [shard-*.json]
    reports:
      junit: junit.xml

# Only the whole run shows a stale line, or that every program was declined.
gate:
  needs: [build, conformance]
  when: always
  script:
    - bin/castiron merge shard-*.json --json results.json --gate

# Makes a fresh known-failures.txt to review and commit. With --pin, a listed case that later fails in another way trips the gate.
bless:
  needs: [build]
  when: manual
  script:
    - bin/castiron run --impl ./adapter --require cross-cast --known-failures known-failures.txt --bless --pin
  artifacts:
    paths: [known-failures.txt]

pages:
  needs: [build, conformance]
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
      when: always
  script:
    - bin/castiron merge shard-*.json --json results.json
    - bin/castiron report results.json --out public
    - cp results.json public/
  artifacts:
    paths: [public]
