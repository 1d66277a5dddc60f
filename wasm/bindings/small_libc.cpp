// Stand-ins for two large parts of the C library. The release link's `--wrap` sends the calls here.

#include <cmath>
#include <cstdlib>

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names
extern "C" {

/// The library's `exp` has 2 kB of table that does not compress. This is within two units in the last place.
double __wrap_exp(double x) {
  if (x >= 0) return 1 + std::expm1(x);
  if (x > -700) return 1 / (1 + std::expm1(-x));
  // The reciprocal would overflow before the result underflows.
  const double root = 1 + std::expm1(-x / 2);
  return 1 / root / root;
}

/// Only embind prints, to name a type that was never bound. The quick build still gives that message.
int __wrap_siprintf(char* /*text*/, const char* /*format*/, ...) { std::abort(); }
}
// NOLINTEND(bugprone-reserved-identifier)
