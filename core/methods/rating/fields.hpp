#pragma once

#include <optional>

#include "catalog/pipes.hpp"
#include "methods/common/fields.hpp"

/// The pressure that a pipe may carry at its temperature.
namespace napor::rating {

inline constexpr Field pressureClass = number(Term{"pressureClass", Quantity::Pressure, "PN"}, 1e3, 100e6);
inline constexpr Term deratingFactor{"deratingFactor", Quantity::Number, "C_t"};
inline constexpr Term mop{"mop", Quantity::Pressure, "MOP"};

inline constexpr CheckSpec pressureCheck{Term{"pressure", Quantity::Pressure}, "Chemkor (3.4)"};

struct Rating {
  /// Pa; 0 where the class is neither in our data nor given.
  double mop = 0;
  double derating = 1;
};

/// Refuses a temperature at which the material has no class.
bool temperatureSuits(Sheet& sheet, const Material& material);

/// The class and its derating, with their working. A pipe with no wall is rated by its `sdr`, if it has one.
/// Empty if refused.
std::optional<Rating> show(Sheet& sheet, const Pipe& pipe);

/// Checks a steady pressure against the rating, or says that it cannot. A surge may ask more of the fittings.
void check(Sheet& sheet, const Pipe& pipe, const Rating& rating, double pressure, double onFittings = 0);

/// Notes a pressure that PVC-U fittings do not hold.
void noteFittings(Sheet& sheet, const Material& material, double derating, double pressure);

}  // namespace napor::rating
