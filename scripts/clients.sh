# shellcheck shell=bash
# Builds and installs the packages for Python and R. Sourced after toolchain.sh.

: "${root:?must name the checkout}" "${fetched_tools:?}"
python_tools=$fetched_tools/python/bin
export PYTHONDONTWRITEBYTECODE=1

# The checkers' versions are fixed, since a new one would fail code that has not changed.
need_python_tools() {
  local packages=(pandas pandas-stubs scipy pytest pip setuptools ruff==0.16.9 mypy==2.3.0)
  [[ -x $python_tools/ruff ]] || fetch python python "${packages[@]}" ||
    { python3 -m venv "${python_tools%/bin}" && "$python_tools/pip" install -q "${packages[@]}"; } ||
    die "the Python tools could not be installed: install micromamba, or python3-venv"
}

pip_offline() {
  "$python_tools/python" -m pip -q --disable-pip-version-check "$1" --root-user-action=ignore --no-index \
    --no-deps --no-build-isolation "${@:2}"
}

# build_clients FOLDER: writes the wheel and R's source package there.
build_clients() (
  need_python_tools
  mkdir -p "$1" && cd "$1" || exit
  # A copy, since a build leaves its files beside the sources.
  rm -rf sources && cp -R "$root/clients/python" sources && cp "$root/LICENSE" sources
  "$python_tools/python" -m pip -q wheel --no-index --no-deps --no-build-isolation ./sources
  rm -rf sources
  R CMD build "$root/clients/r" >/dev/null
)

# install_clients PACKAGES FOLDER: installs both into that folder, beside the examples of their READMEs.
install_clients() {
  mkdir -p "$2/r"
  pip_offline install --target "$2/python" "$1"/trophic-*.whl
  R CMD INSTALL --library="$2/r" "$1"/trophic_*.tar.gz >/dev/null 2>&1
  # shellcheck disable=SC2016
  {
    sed -n '/^```python$/,/^```$/{/^```/!p;}' "$root/clients/python/README.md" >"$2/example.py"
    sed -n '/^```r$/,/^```$/{/^```/!p;}' "$root/clients/r/README.md" >"$2/example.R"
  }
}
