#pragma once

#include <string>
#include <vector>

#include "catalog/pvc_fittings.hpp"
#include "designs/route/design.hpp"

/// The bill of materials.
namespace napor::route {

struct BilledPipe {
  const Candidate* candidate = nullptr;
  /// Whole metres.
  double length = 0;
  /// Of socketed pipes from the standard's catalogue; else 0.
  double count = 0;
};

struct BilledFitting {
  std::string_view kind;
  std::string size;
  /// Null for one that the catalogue lacks, or whose PVC-U would not hold the pressure.
  const PvcFitting* listed = nullptr;
  int count = 0;
  /// What it has to hold.
  double pressure = 0;
};

struct Bill {
  std::vector<BilledPipe> pipes;
  /// By kind, and then along the route.
  std::vector<BilledFitting> fittings;
  /// m³
  double concrete = 0;
};

Bill billOf(const Basis& basis, const Design& design);

}  // namespace napor::route
