#pragma once

#include <optional>
#include <vector>

#include "methods/buried/depth_range.hpp"

/// What else would pass in the same trench.
namespace napor::buried {

/// One pipe where it lies.
struct Section {
  const Pipe* pipe = nullptr;
  Properties properties;
  Ring ring;
  Burial burial;
};

/// Gives each failed check of the ring a stiffer pipe, a firmer backfill and the covers that pass, where there are any.
void suggestChanges(const Section& laid, const std::optional<CoverRange>& passing, Report& report);

struct Laying {
  const Pipe* pipe = nullptr;
  const Compaction* compaction = nullptr;
  /// The softest that passes; null if none does.
  const SoilGroup* backfill = nullptr;
};

/// For each catalogue pipe of the same diameter, at each compaction.
std::vector<Laying> layingsOf(const Section& laid);

}  // namespace napor::buried
