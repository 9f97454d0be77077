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

# Archives the classes that a small fit loads. JDK 17 crashes on archiving a lambda whose interface
# is Java 5 bytecode, as those of picocli and Commons Math are, so such lambdas are left out.
archive_classes() {
  rm -f "$app/lib/classes.jsa"
  "$java" "-XX:DumpLoadedClassList=$root/target/classes.lst" "-Dcopula4j.plugins=$app/plugins" \
    -jar "$app/lib/copula4j-cli.jar" fit "$root/examples/eustocks.csv" --returns log --json \
    --model 'survival(gumbel(?))' --model 't(?matrix, ?)' &&
    grep -Ev '^@lambda-proxy.*(picocli|org/apache)/' "$root/target/classes.lst" >"$root/target/kept.lst" &&
    "$java" -Xshare:dump "-XX:SharedClassListFile=$root/target/kept.lst" "-XX:ErrorFile=$root/target/crash.log" \
      "-XX:SharedArchiveFile=$app/lib/classes.jsa" -cp "$app/lib/copula4j-cli.jar"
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
    archive_classes >>"$log" 2>&1 </dev/null || rm -f "$app/lib/classes.jsa"
    mv "$root/target/started" "$app/built"
  fi
  rm -f "$root/target/build.lock"
}
