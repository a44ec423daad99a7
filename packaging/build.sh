#!/usr/bin/env bash
# Builds a self-contained application in target/dist: an app image, and this system's installer.
# Tried on Debian 12. The Windows (from Git Bash) and macOS branches are untried.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly work=target/packaging
readonly dist=target/dist

# jdk.localedata holds Polish, without which dates silently turn English; jdk.charsets holds the consoles' code pages.
readonly modules=java.base,java.desktop,java.logging,java.management,java.sql,java.xml,java.xml.crypto,jdk.charsets,jdk.localedata,jdk.unsupported,jdk.xml.dom

# For Windows and macOS. Linux has the same types in linux/tariff-workbench-mime.xml, with their Polish names.
file_types=()
for type in packaging/file-types/*.properties; do
  file_types+=(--file-associations "$type")
done

build_jar() {
  rm -rf "$work" "$dist" target/lib
  mvn --batch-mode --quiet -Dmaven.test.skip package
  version=$(sed -n 's/^version=//p' target/maven-archiver/pom.properties | tr -d '\r')

  mkdir -p "$work/app"
  cp -r target/tariff-workbench.jar target/lib "$work/app"
}

build_runtime() {
  jlink --add-modules "$modules" --include-locales en,pl --strip-java-debug-attributes \
    --no-header-files --no-man-pages --output "$work/runtime"

  # jlink leaves out the class-data archive that a JDK comes with.
  "$work/runtime/bin/java" -Xshare:dump >/dev/null
}

# Takes the type, app-image or an installer's, and further options.
package_from_jars() {
  jpackage --dest "$dist" --app-version "$version" \
    --input "$work/app" --main-jar tariff-workbench.jar --runtime-image "$work/runtime" \
    --java-options "$(grep '^-' packaging/java-options | tr -d '\r' | paste -sd' ' -)" --type "$@"
}

# Records the classes that the window and a calculation load, for the archive that the installer makes.
list_classes() {
  local java=("$work/runtime/bin/java" -Xshare:off)
  export TARIFF_WORKBENCH_HOME=$work/home

  "${java[@]}" -XX:DumpLoadedClassList="$work/calc.classlist" -jar target/tariff-workbench.jar \
    calc src/test/resources/cases/storage.json >/dev/null

  # The first start shows another screen than the later ones.
  # The window never ends by itself, and 124 says that it was still open when its time was up.
  for start in first later; do
    xvfb-run --auto-servernum timeout 15 "${java[@]}" -XX:DumpLoadedClassList="$work/$start.classlist" \
      -jar target/tariff-workbench.jar || [ $? = 124 ]
  done

  sed 's/ id: [0-9]*$//' "$work"/{later,first,calc}.classlist | grep -v ' source: ' | awk '!seen[$0]++' \
    > "$work/app/start.classlist"
  cp packaging/linux/archive-classes.sh "$work/app"
}

package_for_linux() {
  list_classes
  package_from_jars app-image --name tariff-workbench --icon icons/icon-256.png
  cp packaging/linux/tariff-workbench{.desktop,-mime.xml} "$dist/tariff-workbench/lib"

  # JavaFX unpacks its native libraries at run time, so jpackage cannot see what they need.
  jpackage --type deb --dest "$dist" --app-image "$dist/tariff-workbench" --name tariff-workbench \
    --app-version "$version" --vendor "Tariff Workbench" --linux-app-category misc \
    --description "A workbench for Poland's regulated gas tariffs" \
    --linux-package-deps "libgtk-3-0, libxtst6, libxxf86vm1, libgl1, fonts-dejavu-core, shared-mime-info, desktop-file-utils" \
    --resource-dir packaging/linux/deb
}

# A Windows program has a window or a console, never both, so the command line gets a launcher of its own.
package_for_windows() {
  package_from_jars app-image --name "Tariff Workbench" --icon icons/icon.ico \
    --add-launcher tariff-workbench=packaging/console-launcher.properties

  # Java 17 gives a Start-menu entry to every launcher that this list names. The launcher itself is still installed.
  sed -i 's|<add-launcher>tariff-workbench</add-launcher>||' "$dist/Tariff Workbench/app/.jpackage.xml"

  jpackage --type msi --dest "$dist" --app-image "$dist/Tariff Workbench" --name "Tariff Workbench" \
    --app-version "$version" --vendor "Tariff Workbench" --win-menu --win-menu-group "Tariff Workbench" \
    --win-per-user-install --win-upgrade-uuid 6f1d3c52-8a47-4e0b-9c35-2b7e5d90a4f1 "${file_types[@]}"
}

# File types go into the application's own Info.plist, which jpackage writes them to only while it makes an installer.
package_for_macos() {
  local options=(--name "Tariff Workbench" --icon icons/icon.icns --mac-package-identifier pl.tariffworkbench
    --add-launcher tariff-workbench=packaging/console-launcher.properties)
  package_from_jars app-image "${options[@]}"
  package_from_jars dmg "${options[@]}" "${file_types[@]}"
}

build_jar
packaging/collect-licences.sh "$work/app/licences"
build_runtime

case $(uname) in
  Linux) package_for_linux ;;
  Darwin) package_for_macos ;;
  *) package_for_windows ;;
esac
ls "$dist"
