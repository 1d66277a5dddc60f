#pragma once

#include <optional>

#include "catalog/pipes.hpp"
#include "methods/rating/terms.hpp"
#include "sheet/report.hpp"

/// The pressure that a pipe may carry at its temperature. Chemkor 3.2 and appendix 3.
namespace napor::rating {

struct Input {
  double temperature = 20;
  /// Pa. It is the class of a pipe that has none in our data. It may lower a known one, and never raises it.
  std::optional<double> givenClass{};
  /// The pipe is being chosen, so the class given is the least that is wanted, and lowers none.
  bool sizing = false;
};

struct Rating {
  /// Pa at the temperature; 0 where the class is neither in our data nor given, or the water is too hot.
  double mop = 0;
  double derating = 1;
  /// Pa at 20 °C.
  double nominal = 0;
  /// The class given, where it would hold for a thicker wall too.
  std::optional<double> ceiling{};
  bool tooHot = false;
};

/// The highest temperature at which the material's class applies, °C; infinite where it is not derated.
double hottestRated(const Material& material);

/// C_t of Chemkor (3.4), for a temperature up to `hottestRated`.
double deratingAt(const Material& material, double temperature);

/// The class and its derating. A pipe with no wall is rated by its `sdr`, if it has one.
Rating rate(const Pipe& pipe, const Input& in, Report& report);

/// Holds a steady pressure against the rating, or says that it cannot; false only if it fails. A surge may ask more of
/// the fittings.
bool check(const Pipe& pipe, const Rating& rating, double pressure, Report& report, double onFittings = 0);

/// The part of `check` for PVC-U fittings: above their own class, the line needs metal ones.
void checkFittings(const Material& material, double derating, double pressure, Report& report);

/// For a pipe that is being chosen: its class is at least the one given, if one is.
bool checkLeastClass(const Pipe& pipe, const Rating& rating, const Input& in, Report& report);

/// For a calculation that finds a pressure and knows no pipe to hold it against.
void relyOnClass(double pressure, Report& report);

/// Chemkor (3.4) at 20 °C for any ratio of diameter to wall, Pa; 0 for a material with no MRS.
double formulaClass(const Material& material, double ratio);

}  // namespace napor::rating
