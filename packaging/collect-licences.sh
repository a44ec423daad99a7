#!/usr/bin/env bash
# Gathers the licences of the libraries in target/lib into the given folder. build.sh runs it.
set -euo pipefail

readonly folder=$PWD/$1
readonly sources=$PWD/target/packaging/sources

list_libraries() {
  mvn --batch-mode --quiet org.codehaus.mojo:license-maven-plugin:2.4.0:add-third-party \
    -Dlicense.excludedScopes=test -Dlicense.outputDirectory="$folder"
}

fetch_sources() {
  mvn --batch-mode --quiet dependency:copy-dependencies -DincludeScope=runtime -Dclassifier=sources \
    -DoutputDirectory="$sources"
}

# Each different comment that opens a source file and speaks of rights. Years alone make no difference.
notices_in_sources() {
  local unpacked=$sources/$1
  [ -f "$sources/$1-sources.jar" ] || return 0
  mkdir -p "$unpacked"
  (cd "$unpacked" && jar --extract --file "$sources/$1-sources.jar")

  find "$unpacked" -name '*.java' -exec awk 'FNR == 1 { printf "\f" } /^package / { nextfile } 1' {} + |
    LC_ALL=C awk 'BEGIN { RS = "\f" }
      tolower($0) ~ /copyright|licen[sc]e/ { key = $0; gsub(/[^A-Za-z]/, "", key); if (!seen[key]++) print }'
}

# A jar's own licence and notice files or, where it carries none, the notices in its source.
collect() {
  local name files
  name=$(basename "$1" .jar | sed -E 's/-(linux|win|mac)(-aarch64)?$//')
  [ -d "$folder/$name" ] && return
  mkdir "$folder/$name"

  if files=$(jar --list --file "$1" | tr -d '\r' | grep -iE '(^|/)(licen[sc]e|notice)[^/]*$' | grep -v '\.class$'); then
    (cd "$folder/$name" && echo "$files" | xargs jar --extract --file "$1")
  elif [[ $name == *-fonts-liberation-* ]]; then
    # This jar holds only fonts. PDFBox carries one of the same family, with their notice and licence.
    (cd "$folder/$name" && jar --extract --file "$(dirname "$1")"/pdfbox-[0-9]*.jar META-INF/LICENSE)
  else
    notices_in_sources "$name" > "$folder/$name/notices.txt"
  fi

  # The Apache licence asks for a notice only where the work has one.
  find "$folder/$name" -empty -delete
  if [ ! -d "$folder/$name" ] && ! grep -q "Apache.*:${name%-*}:" "$folder/THIRD-PARTY.txt"; then
    echo "$name has no licence or notice, in its jar or in its source." >&2
    exit 1
  fi
}

# The full texts that those notices only name. Debian keeps the JDK's apart from the JDK.
copy_full_texts() {
  cp "$folder"/commons-csv-*/META-INF/LICENSE.txt "$folder/Apache-2.0.txt"

  local jdk
  jdk=$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p' | tr -d '\r')
  if [ -f "$jdk/legal/java.base/LICENSE" ]; then
    cp "$jdk/legal/java.base/LICENSE" "$folder/GPL-2.0-with-Classpath-exception.txt"
  else
    cat /usr/share/common-licenses/GPL-2 "$jdk/docs/copyright" > "$folder/GPL-2.0-with-Classpath-exception.txt"
  fi
}

list_libraries
fetch_sources
for library in "$PWD"/target/lib/*.jar; do
  collect "$library"
done
copy_full_texts
cp packaging/licences.txt "$folder/README.txt"
