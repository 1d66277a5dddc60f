#include "methods/buried/options.hpp"

#include "base/constants.hpp"
#include "methods/buried/fields.hpp"

namespace napor::buried {
namespace {

bool passes(const Ring& ring, const Burial& burial) { return withinLimit(utilisationOf(ring, burial), 1); }

std::vector<const Pipe*> classesOf(const Pipe& pipe) {
  return pipesOfDiameter(*pipe.material, pipe.outerDiameter, pipe.gravity);
}

/// Another pipe of the same material and diameter, under the user's own figures for that material.
Ring ringLike(const Section& laid, const Pipe& other) {
  if (other.name == laid.pipe->name) return laid.ring;
  Report unseen;
  return ringOf(other, laid.properties, other.massPerMetre(other.material->density.value), unseen);
}

const Pipe* stifferPassing(const Section& laid) {
  for (const Pipe* other : classesOf(*laid.pipe)) {
    const Ring ring = ringLike(laid, *other);
    if (ring.shortStiffness > laid.ring.shortStiffness && passes(ring, laid.burial)) return other;
  }
  return nullptr;
}

/// The softest soil, from `softest` up, in which the ring passes at this compaction; null if none will do.
const SoilGroup* softestPassing(const Ring& ring, Burial burial, const Compaction& packed, const SoilGroup* softest) {
  burial.compaction = &packed;
  burial.backfillModulus.reset();
  for (auto group = static_cast<std::size_t>(softest - soilGroups.data()) + 1; group-- > 0;) {
    burial.backfill = &soilGroups[group];
    if (passes(ring, burial)) return burial.backfill;
  }
  return nullptr;
}

/// The least compaction that helps, with the softest soil that will then do, starting from the backfill in hand.
Laying firmerPassing(const Section& laid) {
  const Burial& burial = laid.burial;
  for (std::size_t column = burial.compaction->column; !burial.backfillModulus && column < compactions.size();
       ++column) {
    if (const SoilGroup* soil = softestPassing(laid.ring, burial, compactions[column], burial.backfill)) {
      return {laid.pipe, &compactions[column], soil};
    }
  }
  return {};
}

}  // namespace

void suggestChanges(const Section& laid, const std::optional<CoverRange>& passing, Report& report) {
  const Pipe* stiffer = stifferPassing(laid);
  const Laying firmer = firmerPassing(laid);
  for (const CheckSpec& check : ringChecks) {
    if (stiffer != nullptr) {
      report.remedy(check, stiffer->gravity || stiffer->sdr == 0 ? "class-passes" : "pipe-passes",
                    {{"pipe", section::nameOf(*stiffer)}, {"sdr", common::unlessZero(stiffer->sdr)}});
    }
    if (firmer.backfill != nullptr) {
      report.remedy(check, "backfill-passes",
                    {{"backfill", firmer.backfill->id}, {"compaction", firmer.compaction->id}});
    }
    if (passing) report.remedy(check, "cover-passes", {{"min", passing->least}, {"max", passing->greatest}});
    if (stiffer == nullptr && firmer.backfill == nullptr && !passing) report.remedy(check, "change-laying");
  }
}

std::vector<Laying> layingsOf(const Section& laid) {
  std::vector<Laying> layings;
  for (const Pipe* other : classesOf(*laid.pipe)) {
    const Ring ring = ringLike(laid, *other);
    for (const Compaction& packed : compactions) {
      layings.push_back({other, &packed, softestPassing(ring, laid.burial, packed, &soilGroups.back())});
    }
  }
  return layings;
}

}  // namespace napor::buried
