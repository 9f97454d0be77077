# Builds a source tree for bin/copula and bin/copula-spark, which set root, app and java.

sources='pom.xml api kernels engine plugins tables cli-demo'
modules='-pl cli-demo'

is_current() {
  [ -f "$app/built" ] && [ -z "$(
    cd "$root" &&
      find $sources \( -name target -o -name test -o -name '.*' \) -prune \
        -o -type f -newer "$app/built" -print
  )" ]
}

# Commands that start together wait for one build. A lock whose owner has died is taken over.
lock() {
  mkdir -p "$root/target" 2>/dev/null || fail "cannot build in $root: it is not writable"
  until ln -s "$$" "$root/target/build.lock" 2>/dev/null; do
    owner=$(readlink "$root/target/build.lock") || fail "cannot create $root/target/build.lock"
    if kill -0 "$owner" 2>/dev/null; then sleep 1; else rm -f "$root/target/build.lock"; fi
  done
}

build() {
  command -v mvn >/dev/null || fail "the first run builds the project, which needs Maven (mvn)"
  lock
  if ! is_current; then
    echo "Building copula4j; this happens once after each change." >&2
    log=$root/target/build.log
    touch "$root/target/started"
    if ! (cd "$root" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" \
      mvn -B -q -Dquick -Dmaven.test.skip -Dassembly.skipAssembly $modules -am package) >"$log" 2>&1 </dev/null; then
      rm -f "$root/target/build.lock"
      tail -n 20 "$log" >&2
      fail "the build failed; see $log"
    fi
    rm -f "$app"/lib/classes*.jsa
    mv "$root/target/started" "$app/built"
  fi
  rm -f "$root/target/build.lock"
}
