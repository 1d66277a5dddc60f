#pragma once

#include <optional>
#include <vector>

#include "methods/buried/ring.hpp"
#include "methods/line/line.hpp"
#include "methods/surge/surge.hpp"
#include "methods/wave/wave.hpp"

namespace napor::route {

/// What is given that bears on every pipe alike.
struct PipeBasis {
  double density = 0;
  line::FrictionChoice friction{};
  surge::Input limits{};
  /// Of a socketed pipe. A welded one is anchored throughout.
  wave::Restraint restraint = wave::Restraint::ExpansionJoints;
  /// The soil that may hold a plastic pipe against a wave, and the mean cover under which it does.
  const ElasticSoil* grippingSoil = nullptr;
  double meanCover = 0;
  std::optional<double> longTermModulus{};
  /// Empty for the joints that are usual in the material.
  std::optional<bool> socketed{};

  [[nodiscard]] double temperature() const { return limits.rating.temperature; }
  [[nodiscard]] bool hasSockets(const Material& material) const {
    return socketed.value_or(&material == &pvcU || &material == &ductileIron);
  }
  /// A metal pipe is as stiff in the soil as out of it.
  [[nodiscard]] wave::Input mediumOf(const Pipe& pipe, bool inSoil) const;
  [[nodiscard]] buried::Properties propertiesOf(const Material& material) const;
};

/// A pipe with all that the checks need to know of it.
struct Candidate {
  Pipe pipe;
  Friction friction{};
  double massPerMetre = 0;
  surge::Limits limits{};
  /// Without the soil's support, and with it.
  double waveSpeed = 0;
  double soilWaveSpeed = 0;
  bool socketed = false;
  buried::Ring ring{};

  /// 0 where the class is not known.
  [[nodiscard]] double mop() const { return limits.rating.mop; }
};

/// The report gets what is to be said of the pipe wherever it lies.
Candidate candidateOf(const Pipe& pipe, const PipeBasis& basis, Report& report);

/// From a standard's catalogue, and not a maker's.
inline bool isStandard(const Pipe& pipe) {
  return pipe.inCatalogue() && pipe.sizeSource.reference != makersData.reference;
}

inline bool isPolyethylene(const Pipe& pipe) { return pipe.material == &pe100 || pipe.material == &pe80; }

/// The pipe of each leg of the survey.
using Plan = std::vector<const Candidate*>;

/// Null where the pipe changes along the way.
const Candidate* onlyPipeOf(const Plan& plan);

}  // namespace napor::route
