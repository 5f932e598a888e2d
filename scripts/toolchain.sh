# shellcheck shell=bash
# Finds a JDK 25 and Maven, or fetches them. Sourced by ./trophic, ./verify and .ci/run.

fetched_tools=${XDG_CACHE_HOME:-${HOME-}/.cache}/trophic

die() {
  printf 'trophic: %s\n' "$1" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

# Reads the JDK's release file, which is much quicker than starting it.
is_jdk_25() {
  [[ -x $1/bin/javac && -r $1/release ]] || return 1
  local line
  while IFS= read -r line; do
    [[ $line == JAVA_VERSION=\"25[.\"]* ]] && return 0
  done <"$1/release"
  return 1
}

# Exports JAVA_HOME, or fails. The Vector API changes between releases, so only 25 will do.
find_jdk() {
  local home
  for home in "${JAVA_HOME-}" /usr/lib/jvm/* "$fetched_tools/openjdk/lib/jvm" \
    /usr/lib64/jvm/* /usr/java/* /opt/*jdk* /opt/java/* "${CONDA_PREFIX-}/lib/jvm" \
    "${HOME-}"/{.sdkman/candidates/java,.jdks,.asdf/installs/java,.local/share/mise/installs/java}/* \
    {"${HOME-}",}/Library/Java/JavaVirtualMachines/*/Contents/Home \
    {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /home/linuxbrew/.linuxbrew/opt/openjdk*/libexec "/c/Program Files"/*/{jdk,zulu}*; do
    if is_jdk_25 "$home"; then
      export JAVA_HOME=$home
      return 0
    fi
  done
  home=$(command -v javac) && home=$(readlink -f "$home") && is_jdk_25 "${home%/bin/javac}" &&
    export JAVA_HOME=${home%/bin/javac}
}

# fetch FOLDER PACKAGE...: installs from conda-forge into the user's cache, with no need of root.
fetch() {
  local folder=$fetched_tools/$1 client
  shift
  for client in micromamba mamba conda; do
    has "$client" || continue
    printf 'trophic: fetching %s from conda-forge into %s\n' "$1" "$folder" >&2
    "$client" create -q -y -p "$folder" --override-channels -c conda-forge "$@" >&2 </dev/null
    return
  done
  return 1
}

need_jdk() {
  find_jdk || { fetch openjdk openjdk=25 && find_jdk; } ||
    die "no JDK 25 found: install one (sudo apt install openjdk-25-jdk) and set JAVA_HOME if it is in an unusual place, or install micromamba and I will fetch it"
}

need_maven() {
  has mvn && return
  PATH=$PATH:$fetched_tools/maven/bin
  has mvn || { fetch maven maven --no-deps && has mvn; } ||
    die "Maven is missing: install it (sudo apt install maven)"
}

# lock_build FOLDER: holds the lock on file descriptor 9, since all builds share the target folders.
lock_build() {
  { mkdir -p "$1" && exec 9>"$1/lock"; } 2>/dev/null || die "cannot write to $1"
  has flock || return 0
  if ! flock -n 9; then
    echo "trophic: waiting for another build to end" >&2
    flock 9
  fi
}
