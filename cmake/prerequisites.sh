# Sourced by the scripts that build the project from a fresh machine.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)}

# Debian's names for what each part needs.
tool_packages=(g++ make cmake libboost-dev libexpat1-dev zlib1g-dev libbz2-dev libcli11-dev
    nlohmann-json3-dev)
test_packages=("${tool_packages[@]}" libboost-test-dev graphviz python3-networkx python3-igraph)
benchmark_packages=("${tool_packages[@]}" libigraph-dev liblemon-dev libmetis-doc)
mpi_packages=("${tool_packages[@]}" libboost-mpi-dev libopenmpi-dev openmpi-bin)
manual_packages=(asciidoctor ruby-rouge graphviz gnuplot-nox)

# Installs the missing packages on Debian or Ubuntu. Elsewhere it checks for the
# build tools, and leaves it to CMake to name a missing library.
need() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        wanted="$*"
        local program
        for program in cmake "${CXX:-c++}"; do
            command -v "$program" >/dev/null || missing "$program is not installed"
        done
        return
    fi
    local package absent=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *' installed'* ]] ||
            absent+=("$package")
    done
    ((${#absent[@]})) || return 0
    wanted="${absent[*]}"
    if ((EUID != 0)); then
        command -v sudo >/dev/null || missing "installing needs root, and there is no sudo"
        as_root=(sudo)
    fi
    echo "Installing $wanted" >&2
    quietly "${as_root[@]}" apt-get update -qq || echo "Using the old package lists" >&2
    quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
        --no-install-recommends "${absent[@]}" ||
        missing "the packages could not be installed"
}

# quietly COMMAND...: shows what the command prints only if it fails.
quietly() {
    local output
    output=$("$@" </dev/null 2>&1) && return
    echo "$output" >&2
    return 1
}

missing() {
    echo "error: $1." >&2
    [[ -z ${wanted:-} ]] || echo "Needed, by Debian's package names: $wanted" >&2
    exit 1
}

# configure NAME [CMAKE ARGUMENTS]: prepares build/NAME.
configure() {
    cmake -S "$root" -B "$root/build/$1" "${@:2}" >/dev/null ||
        missing "CMake could not configure the build; its message is above"
}
