#!/bin/sh
# Makes the class-data archive that shortens the start. Java 17 ties such an archive to the place of the jars,
# so it is made where the application is installed. Run this again after moving an app image.
set -e
app=$(dirname "$(readlink -f "$0")")
archive=$app/../runtime/lib/server/classes.jsa
class_path=$(sed -n 's/^app.classpath=//p' "$app/tariff-workbench.cfg" | sed "s|\$APPDIR|$app|g" | paste -sd:)

"$app/../runtime/bin/java" -Xshare:dump -XX:SharedClassListFile="$app/start.classlist" \
  -XX:SharedArchiveFile="$archive.new" -cp "$class_path" >/dev/null 2>&1
mv -f "$archive.new" "$archive"
