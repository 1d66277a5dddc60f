#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/source.hpp"
#include "catalog/materials.hpp"

namespace napor {

/// A pipe's section, in metres. One that is known by its bore alone has no wall and no outer diameter.
struct Pipe {
  const Material* material = &pvcU;
  double outerDiameter = 0;
  double wall = 0;
  double lining = 0;
  double bore = 0;
  /// Its name in the catalogue; empty for any other pipe.
  std::string name{};
  /// Nominal bore in mm, where the standard has one.
  double dn = 0;
  /// The standard series that the wall satisfies; 0 if none.
  double sdr = 0;
  /// Pa at 20 °C; 0 where our data has none.
  double pressureClass = 0;
  /// kg/m as the maker prints it; 0 where it has to be computed.
  double printedMass = 0;
  Source sizeSource{};
  /// Empty where the class is the material's own.
  Source classSource{};
  /// Of a manufacturer's product.
  std::string_view article{};
  std::string_view link{};
  std::string_view productName{};
  /// For a metre, in the maker's currency; 0 if it gives none.
  double price = 0;
  /// Not made to hold pressure.
  bool gravity = false;
  /// Of a corrugated pipe, whose `wall` is the thickness where its two layers meet: SN in Pa, and the ribs' height.
  double stiffnessClass = 0;
  double profileHeight = 0;

  [[nodiscard]] bool hasWall() const { return wall > 0; }
  [[nodiscard]] bool corrugated() const { return profileHeight > 0; }
  [[nodiscard]] bool inCatalogue() const { return !name.empty(); }
  /// kg/m, without the lining.
  [[nodiscard]] double massPerMetre(double density) const;
};

struct PipeRange {
  std::string_view id;
  const Material* material = nullptr;
  /// By diameter, then by wall.
  std::vector<Pipe> pipes;
  bool gravity = false;
};

inline constexpr auto rangeIds = std::to_array<std::string_view>(
    {"pvc-u", "pe-100", "pe-80", "pp-r", "steel", "steel-light", "steel-ordinary", "steel-heavy", "ductile-iron"});

inline constexpr auto gravityRangeIds =
    std::to_array<std::string_view>({"hdpe-sl", "hdpe-s", "pp", "pvc-sl", "pvc-s", "prokan-sn8", "prokan-sn16"});

/// In the order of `rangeIds`, then of `gravityRangeIds`.
std::span<const PipeRange> pipeRanges();

/// Reads 'pvc-u 225x13.4', 'НПВХ 225×13,4', 'pe-100 110 sdr 17' or 'ductile-iron dn200'. A gravity pipe
/// is named by its range: 'pvc-s 200x5.9', 'prokan-sn8 dn300'. Null if there is no such pipe.
const Pipe* findPipe(std::string_view name);

/// The catalogue's pipe of these sizes if there is one, else a pipe made to them.
Pipe pipeOfSizes(const Material& material, double outerDiameter, double wall);

/// The catalogue's pipes of this material and outer diameter, from the thinnest wall.
std::vector<const Pipe*> pipesOfDiameter(const Material& material, double outerDiameter, bool gravityPipes = false);

/// The thickest standard series that a ratio of diameter to wall satisfies, or null.
const WallSeries* seriesOf(const Material& material, double ratio);

/// Cement lining of ductile iron, m; 0 for every other material.
double liningOf(const Material& material, double outerDiameter);

/// Whether two sizes in metres are the same to the 0.01 mm that catalogues print.
bool sameSize(double a, double b);

std::string pipeName(const Material& material, double outerDiameterMm, double wallMm);

/// A catalogue size as it stands in a name: '225', '13.4', '7.65'.
std::string sizeText(double millimetres);

}  // namespace napor
