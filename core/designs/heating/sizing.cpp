#include "designs/heating/sizing.hpp"

#include <algorithm>
#include <cmath>

#include "base/roots.hpp"
#include "base/text.hpp"
#include "methods/throttle/throttle.hpp"

namespace napor::heating {
namespace {

using Kind = Section::Kind;

/// A one-pipe riser is to lose 70 % where the mains lose 30, so it may be that much steeper.
constexpr double riserSteepness = 7.0 / 3;

class ZetaCache {
 public:
  double of(std::string_view fittings, double bore) {
    for (const Known& known : known_) {
      if (known.fittings == fittings.data() && known.bore == bore) return known.zeta;
    }
    double zeta = 0;
    for (const std::string_view id : wordsOf(fittings)) {
      if (const HeatingFitting* fitting = findById(heatingFittings, id)) zeta += pipework::zetaOf(*fitting, bore).zeta;
    }
    known_.push_back({fittings.data(), bore, zeta});
    return zeta;
  }

 private:
  struct Known {
    const char* fittings;
    double bore;
    double zeta;
  };
  std::vector<Known> known_;
};

const Pipe& oneSizeDown(const SizingRules& rules, const Pipe& pipe) {
  const Pipe* below = &pipe;
  for (const Pipe& other : rules.risers.pipes) {
    if (other.bore < pipe.bore && pipework::nominalSizeOf(other) >= rules.limits.leastNominalSize) below = &other;
  }
  return *below;
}

const Pipe& pipeFor(const Section& section, const Scheme& scheme, const Building& building, const SizingRules& rules) {
  if (section.givenPipe != nullptr) return *section.givenPipe;
  if (building.onePipe && section.kind >= Kind::Radiator) {
    const Pipe& riser = *scheme.sections[section.inner].pipe;
    return section.kind == Kind::Bypass ? oneSizeDown(rules, riser) : riser;
  }
  pipework::SizeLimits limits = rules.limits;
  if (!carriesAir(section, building)) limits.leastVelocity = 0;
  if (building.onePipe && section.kind == Kind::Riser) limits.dropPerMetre *= riserSteepness;
  // The hotter water runs a little faster, so the limit is lowered for a supply and its return alike.
  limits.velocity *= scheme.sections.front().liquid.density / scheme.mean.density;
  limits.leastVelocity *= scheme.sections[scheme.feeds.front() + 1].liquid.density / scheme.mean.density;
  return pipework::narrowestPipe(section.inMains() ? rules.mains : rules.risers, limits, scheme.mean, section.massFlow);
}

void setFlow(Section& section, double massFlow, const Building& building, const SizingRules& rules) {
  section.massFlow = massFlow;
  section.flow = pipework::flowIn(section.pipe->bore, section.roughness, section.liquid, massFlow);
  if (section.kind != Kind::Radiator) return;
  const auto across = [&](std::optional<double> kv) {
    return kv ? throttle::dropAcross(*kv, section.volumeFlow(), section.liquid.relativeDensity) : 0;
  };
  const Radiator& radiator = building.radiators[section.owner];
  section.fixedDrop = across(building.lockshieldKv);
  section.throttleDrop = across(radiator.kv ? radiator.kv : rules.openKv);
  if (radiator.orificeBore)
    section.throttleDrop += throttle::orificeDrop(*radiator.orificeBore, massFlow, section.liquid.relativeDensity);
}

/// Heating (2.4), with each S taken at its own flow: the two lose the same.
void shareFlow(Section& radiator, Section& bypass, double whole, const Building& building, const SizingRules& rules) {
  const auto imbalance = [&](double share) {
    setFlow(radiator, share * whole, building, rules);
    setFlow(bypass, (1 - share) * whole, building, rules);
    const double through = std::sqrt(radiator.drop());
    const double past = std::sqrt(bypass.drop());
    return (through - past) / (through + past);
  };
  constexpr double trace = 1e-9;
  const double fallback = imbalance(0.5) > 0 ? trace : 1 - trace;
  imbalance(findRoot(imbalance, trace, 1 - trace, 1e-9).value_or(fallback));
}

}  // namespace

bool carriesAir(const Section& section, const Building& building) {
  if (section.length == 0) return false;
  if (section.inMains()) return true;
  if (!building.onePipe || section.kind != Kind::Riser) return false;
  // Air leaves by the top of a riser that is fed from above.
  return building.supplyElevation <= building.returnElevation;
}

void sizeSections(Scheme& scheme, const Building& building, const SizingRules& rules) {
  ZetaCache zetas;
  for (std::size_t i = 1; i < scheme.sections.size(); ++i) {
    Section& section = scheme.sections[i];
    section.pipe = &pipeFor(section, scheme, building, rules);
    const double bore = section.pipe->bore;
    section.roughness = rules.mains.roughnessIn(*section.pipe);
    section.zeta = section.givenZeta ? *section.givenZeta : zetas.of(section.fittings, bore);
    if (section.kind == Kind::Radiator && !section.givenZeta) {
      const Radiator& radiator = building.radiators[section.owner];
      section.zeta += pipework::zetaOf(*radiator.emitter, bore).zeta;
      // In a two-pipe system a valve that only balances stands beside the cock.
      if (!rules.openKv && !(building.onePipe && radiator.kv)) section.zeta += zetas.of("regulating-cock", bore);
    }
    section.throttleDrop = 0;
    if (section.kind == Kind::Bypass) {
      shareFlow(scheme.sections[i - 1], section, scheme.sections[section.inner].massFlow, building, rules);
    } else {
      setFlow(section, section.massFlow, building, rules);
    }
  }
  for (std::size_t i = 0; i < building.risers.size(); ++i) {
    const Riser& riser = building.risers[i];
    Section& outlet = scheme.sections[scheme.risers[i].outlet];
    const double relative = outlet.liquid.relativeDensity;
    if (riser.kv) outlet.throttleDrop += throttle::dropAcross(*riser.kv, outlet.volumeFlow(), relative);
    if (riser.orificeBore) outlet.throttleDrop += throttle::orificeDrop(*riser.orificeBore, outlet.massFlow, relative);
  }
  scheme.sections.front().throttleDrop = 0;
}

}  // namespace napor::heating
