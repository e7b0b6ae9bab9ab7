# shellcheck shell=sh
# Read by the scripts that start Java. Sets $java and the $java_flags that its version needs, or exits with one line.

say() { printf 'itinerant: %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }

if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java."
else
    java=$(command -v java) || fail "no java found. Install Java 17 or later, or set JAVA_HOME."
fi

# -fullversion answers without starting a JVM, but not every java has it. Java 8 calls itself 1.8.
for flag in -fullversion -version; do
    java_version=$("$java" $flag 2>&1 </dev/null | sed -n -E 's/^[a-z].* version "(1\.)?([0-9]+).*/\2/p' | head -n 1)
    [ -z "$java_version" ] || break
done
[ -n "$java_version" ] || fail "$java does not tell its version. Install Java 17 or later, or set JAVA_HOME."
[ "$java_version" -ge 17 ] ||
    fail "Java 17 or later is needed, but $java is Java $java_version. Install a newer one, or set JAVA_HOME."

java_flags=-Dfile.encoding=UTF-8
# RocksDB and Kafka's codecs load native code, and Kafka and GraphHopper use Unsafe. Java 24 began to warn of both.
if [ "$java_version" -ge 24 ]; then
    java_flags="$java_flags --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
fi
