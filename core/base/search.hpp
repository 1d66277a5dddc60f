#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

namespace napor {

/// The least round value above `unsafe`, up to `most`, from which on `safe` holds. More is not always safer, so a value
/// counts only once the next three on a ladder of ratio `ladder` are safe too. `grain(x)` is the spacing of round
/// values.
template <class Safe, class Grain>
std::optional<double> leastSafe(const Safe& safe, double unsafe, double most, double ladder, const Grain& grain) {
  const auto roundUp = [&](double x) {
    const double spacing = grain(x);
    const double count = std::ceil(x / spacing - 1e-9);
    // 97 / 10 is the double nearest to 9.7, where 97 · 0.1 is not.
    return spacing < 1 ? count / std::round(1 / spacing) : count * spacing;
  };
  double enough = 0;
  double rung = unsafe;
  for (int safeRungs = 0; safeRungs < 4 && rung < most;) {
    rung = std::min(roundUp(rung * ladder), most);
    if (!safe(rung)) {
      safeRungs = 0;
      unsafe = rung;
    } else if (safeRungs++ == 0) {
      enough = rung;
    }
  }
  if (unsafe >= most) return std::nullopt;

  while (true) {
    double middle = roundUp((unsafe + enough) / 2);
    if (middle >= enough * (1 - 1e-9)) middle = roundUp(unsafe * (1 + 1e-7));
    if (middle >= enough * (1 - 1e-9)) return enough;
    (safe(middle) ? enough : unsafe) = middle;
  }
}

/// Tenths of a second below 10 s, and whole seconds above.
constexpr double timeGrain(double seconds) { return seconds < 10 - 1e-9 ? 0.1 : 1; }

inline double twoDigitGrain(double x) { return std::pow(10, std::floor(std::log10(x) + 1e-9) - 1); }

}  // namespace napor
