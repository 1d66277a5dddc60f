# With -Oz, emcc turns inlining off, and every accessor of the standard library becomes a call. With it on again, the
# modules are both smaller and faster.
set(for_size -Oz -flto -sINLINING_LIMIT=0)

# The files in which a keystroke waits on a loop. They are compiled for speed where the rest is compiled for size.
set(hot_sources
    calculators/network/tables.cpp
    designs/heating/balance.cpp
    methods/buried/buried.cpp
    designs/sewer/search.cpp
    methods/conduit/part_full.cpp
    methods/draining/levels.cpp
    methods/hammer/phases.cpp
    methods/line/line.cpp
    methods/pipework/pipe_drop.cpp
    methods/traffic/traffic.cpp
    solvers/friction/friction.cpp
    solvers/network/inp_lines.cpp
    solvers/network/inp_reader.cpp
    solvers/network/laplacian.cpp
    solvers/network/losses.cpp
    solvers/network/model.cpp
    solvers/network/solver.cpp
    solvers/network/status.cpp
    solvers/transient/cluster.cpp
    solvers/transient/devices.cpp
    solvers/transient/engine.cpp
    solvers/transient/lattice.cpp
    solvers/transient/recorder.cpp
)

# The transient solver's inner loop, which wasm/CMakeLists.txt compiles a second time with SIMD.
set(kernel_source solvers/transient/kernel.cpp)
