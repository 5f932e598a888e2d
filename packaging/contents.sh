# shellcheck shell=bash
# What all packages hold: the application folder, and for most a Java runtime.

: "${root:?}"
declare state product work app runtime

# Plug-ins may use any of Java SE. The rest is what the kernel, the platform and the libraries use.
runtime_modules=java.se,jdk.incubator.vector,jdk.unsupported,jdk.unsupported.desktop,jdk.management
runtime_modules+=,jdk.accessibility,jdk.charsets,jdk.localedata,jdk.net,jdk.xml.dom,jdk.zipfs
# The optional Spark module asks who the user is.
runtime_modules+=,jdk.security.auth

assemble_contents() {
  mkdir -p "$app/lib" "$app/docs"
  cp -Rp "$product" "$app/product"
  # The cache fits one runtime only, and the platform's .exe files cannot read our trophic.conf.
  rm -f "$app/product/etc/trophic-cli.aot" "$app"/product/bin/*.exe \
    "$app"/product/platform/lib/nbexec*.{exe,dll}
  cp "$root"/packaging/launchers/* "$root"/{LICENSE,THIRD-PARTY.md,CITATION.cff} "$app"
  cp "$root/scripts/toolchain.sh" "$app/lib"
  cp -R "$root"/docs/*.md "$root/docs/images" "$app/docs"
  write_launcher_jars
  copy_licence_texts
  copy_copyleft_sources
  chmod -R u+w,go-w,a+rX "$app"
  chmod +x "$app/trophic" "$app/Open Trophic.command"
}

# With no shell to list the jars, a manifest does. Windows limits the length of a command, too.
write_launcher_jars() {
  local jar jars=(product/platform/lib/org-openide-util-lookup.jar) classes=$work/launcher
  for jar in "$app"/product/trophic/modules/org-trophic-*.jar; do
    case ${jar##*/} in
      org-trophic-workbench-* | org-trophic-branding.jar) ;;
      *) jars+=("${jar#"$app"/}") ;;
    esac
  done
  write_manifest Launcher "${jars[@]}"
  "$JAVA_HOME/bin/jar" -cfm "$app/lib/trophic-cli.jar" "$work/manifest"

  # A copy of the class, since the platform would take the module's jar for a second module.
  mkdir "$classes"
  (cd "$classes" &&
    "$JAVA_HOME/bin/jar" -xf "$app/product/trophic/modules/org-trophic-launcher.jar" org)
  (cd "$app" && write_manifest Workbench product/platform/lib/*.jar)
  "$JAVA_HOME/bin/jar" -cfm "$app/lib/trophic-workbench.jar" "$work/manifest" \
    -C "$classes" org/trophic/launcher/Workbench.class -C "$classes" org/trophic/launcher/Windows.class
  sed -n 's/^default_options="\(.*\)"/\1/p' "$app/product/etc/trophic.conf" | tr ' ' '\n' |
    sed -n 's/^-J//p' >"$app/lib/trophic-workbench.options"
}

# write_manifest CLASS JAR...
write_manifest() {
  {
    printf 'Main-Class: org.trophic.launcher.%s\nClass-Path: \n' "$1"
    shift
    printf '  ../%s\n' "$@"
  } >"$work/manifest"
}

# Each library's licence and notice files, out of its jar, where a reader can find them.
copy_licence_texts() {
  local jar folder
  while IFS= read -r jar; do
    folder=$app/licences/$(basename "$jar" .jar)
    mkdir -p "$folder"
    (cd "$folder" && "$JAVA_HOME/bin/jar" -xf "$jar" META-INF/{LICENSE,NOTICE,COPYING,LGPL,MPL} \
      liberation/LICENSE org/scilab/forge/jlatexmath/fonts/licences)
    rmdir "$folder" 2>/dev/null || true
  done < <(find "$app" -name '*.jar' \( -path "$app/*/modules/ext/*" -o -name boot.jar \))
  # These jars lack the text of their licence.
  for folder in "$app"/licences/{jfreechart,trove4j}; do
    mkdir -p "$folder"
    cp "$app/licences/openpdf-fonts-extra/META-INF/LGPL-2.1.md" "$folder"
  done
}

# The GPL, the LGPL and the MPL ask that the source comes with the jar.
copy_copyleft_sources() {
  local artifact cached
  mkdir "$app/licences/sources"
  while IFS= read -r artifact; do
    cached=$state/sources/${artifact//:/-}
    if [[ ! -d $cached ]]; then
      need_maven
      (cd "$root" && mvn -B -q -N org.apache.maven.plugins:maven-dependency-plugin:3.9.0:copy \
        "-Dartifact=$artifact:jar:sources" "-DoutputDirectory=$cached" </dev/null >&2) ||
        die "Maven could not fetch the source of $artifact"
    fi
    cp "$cached"/*.jar "$app/licences/sources"
  done < <(sed -n 's/^- Source: .\([^ ]*:[^ ]*\).$/\1/p' "$root/THIRD-PARTY.md")
}

link_runtime() {
  [[ -d $runtime ]] && return
  "$JAVA_HOME/bin/jlink" --add-modules "$runtime_modules" --no-header-files --no-man-pages \
    --generate-cds-archive --output "$runtime" >&2
  # Who built the runtime, and from which source.
  cp "$JAVA_HOME/release" "$runtime/legal/jdk-release"
}

# zip_folder FOLDER FILE. Git for Windows has no zip, and there no file needs to be executable.
zip_folder() {
  rm -f "$2"
  if has zip; then
    (cd "${1%/*}" && zip -qry "$2" "${1##*/}")
  elif [[ $OSTYPE == msys* || $OSTYPE == cygwin* ]]; then
    "$JAVA_HOME/bin/jar" -cMf "$2" -C "${1%/*}" "${1##*/}"
  else
    die "zip is missing: install it (sudo apt install zip)"
  fi
  echo "$2"
}
