#pragma once

#include <optional>
#include <vector>

#include "base/constants.hpp"
#include "methods/rating/rating.hpp"

/// What follows from a wall besides its class: stiffness, stress and long-term strength. Chemkor 3.2.
namespace napor::rating {

/// The life for which the classes are stated.
inline constexpr double classLife = 50 * year;

inline constexpr Field serviceLife =
    number(Term{"serviceLife", Quantity::Lifetime, "t_life"}, hour, 100 * year).byDefault(classLife, "Chemkor 3.2");
inline constexpr Term stiffness{"ringStiffness", Quantity::Load, "SN"};
inline constexpr Term longTermStrength{"longTermStrength", Quantity::Stress, "sigma_long"};
inline constexpr Term hoopStress{"hoopStress", Quantity::Stress, "sigma"};
inline constexpr Term fittingMop{"fittingMop", Quantity::Pressure, "MOP_fittings"};
inline constexpr Term lifeMop{"lifeMop", Quantity::Pressure, "MOP_life"};

inline constexpr CheckSpec lifeCheck{Term{"service-life", Quantity::Pressure}, ourChoice};

struct WallInput {
  Input rating{};
  double elasticModulus = 0;
  /// Our data has a curve of strength against time for PVC-U alone.
  double serviceLife = classLife;
  std::optional<double> pressure{};
};

/// Chemkor (3.5), on the mean diameter, Pa.
double ringStiffness(double elasticModulus, double ratio);

/// A pipe of that series. Its wall is the catalogue's, or else that of Chemkor (3.1); with no diameter it has none.
Pipe pipeOfSeries(const Material& material, double sdr, std::optional<double> outerDiameter, Report& report);

/// The pipe's SDR: its series' if it is a catalogue's, else its own ratio.
double findSdr(const Pipe& pipe, Report& report);

/// Whether a given SDR names this pipe's wall.
bool sdrAgrees(const Pipe& pipe, double sdr);

Rating assessWall(const Pipe& pipe, const WallInput& in, Report& report);

struct Series {
  double sdr = 0;
  /// Each is 0 where it is not known.
  double wall = 0;
  double mop = 0;
  double massPerMetre = 0;
  double ringStiffness = 0;
  bool own = false;
};

/// The catalogue's walls of the pipe's diameter, or else the material's series.
std::vector<Series> seriesBeside(const Pipe& pipe, const Rating& rating, double elasticModulus, double density);

/// The allowed pressure against temperature; empty for a material that is not derated.
std::vector<Point> deratingCurve(const Material& material, double nominal);

}  // namespace napor::rating
