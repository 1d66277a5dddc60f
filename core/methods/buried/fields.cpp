#include "methods/buried/fields.hpp"

#include "methods/buried/metal.hpp"
#include "methods/soil/fields.hpp"

namespace napor::buried {
namespace {

std::optional<double> readAxisDepth(Sheet& sheet, double outerDiameter) {
  const double radius = outerDiameter / 2;
  if (sheet.has(common::cover)) {
    return sheet.step(common::axisDepth, "H_cover+D/2", sheet.number(common::cover) + radius, geometry);
  }
  const double depth = sheet.number(common::axisDepth);
  if (depth < radius + common::cover.min) {
    return sheet.refuse(common::axisDepth, "above-ground", {{"min", radius + common::cover.min}});
  }
  sheet.step(common::cover, "H-D/2", depth - radius, geometry);
  return depth;
}

/// Empty unless the user's figure differs from the table's. A result's inputs hold the table's, and may be given back.
std::optional<double> overriding(Sheet& sheet, const Field& field, double listed) {
  const double value = sheet.datumOr(field, {listed, soilGroupSource}).value;
  return value != listed ? std::optional(value) : std::nullopt;
}

/// Null if refused. A group that `siteSoil` gives is not echoed: given back, it would leave that field unused.
const SoilGroup* readNative(Sheet& sheet) {
  const SiteSoil* site = soil::readSite(sheet);
  const bool peat = site != nullptr && site->group.empty();
  if (sheet.has(nativeSoil)) {
    if (peat) {
      sheet.condition("peat-replaced");
    } else {
      sheet.unused(soil::site);
    }
    return &sheet.pick(nativeSoil, soilGroups);
  }
  if (site != nullptr && !peat) return findById(soilGroups, site->group);
  if (peat) {
    sheet.refuse(nativeSoil, "peat-has-no-group");
  } else {
    sheet.refuse(nativeSoil, "soil-required");
  }
  return nullptr;
}

void readSoils(Sheet& sheet, const SoilGroup& native, Burial& burial) {
  burial.native = &native;
  burial.backfill = findById(soilGroups, sheet.wordOr(backfill, burial.native->id));
  burial.soilUnitWeight = overriding(sheet, soilUnitWeight, burial.native->unitWeight);
  burial.backfillModulus = overriding(sheet, backfillModulus, burial.backfill->modulus[burial.compaction->column]);
  if (burial.backfillModulus && burial.backfill != burial.native) sheet.unused(backfill);
  if (burial.soilUnitWeight && (burial.backfillModulus || burial.backfill != burial.native)) {
    sheet.unused(sheet.has(nativeSoil) ? nativeSoil : soil::site);
  } else if (!sheet.has(nativeSoil) && !(burial.soilUnitWeight && sheet.has(backfill))) {
    sheet.assume("group-of-site-soil", {{"group", native.id}});
  }
}

Properties readMetalProperties(Sheet& sheet, const Material& made) {
  Properties properties = propertiesOf(made);
  properties.elasticModulus = sheet.datumOr(section::elasticModulus, made.elasticModulus);
  properties.poisson = sheet.datumOr(section::poisson, made.poisson);
  // A metal's modulus hardly varies with its grade.
  sheet.expectWithin(section::elasticModulus, made.elasticModulus.value / 2, 1.25 * made.elasticModulus.value);
  return properties;
}

double readFlotationFactor(Sheet& sheet, bool wet) {
  return wet ? sheet.number(flotationFactor) : flotationFactor.fallback.number;
}

/// The Iowa formula has its own factors for bedding and lag, and a typed limit may only lower a metal's.
Burial readMetalWorkmanship(Sheet& sheet, const MetalWall& wall, bool wet) {
  Burial burial;
  burial.compaction = &sheet.pick(compaction, compactions);
  burial.flexibleLining = !wall.bendingLimit && readFlexibleLining(sheet);
  const double allowed = allowedDeflection(wall, burial.flexibleLining).value;
  const bool stricter = sheet.has(maxDeflection) && sheet.peek(maxDeflection) < allowed;
  burial.maxDeflection = stricter ? sheet.number(maxDeflection) : allowed;
  burial.flotationFactor = readFlotationFactor(sheet, wet);
  return burial;
}

}  // namespace

std::optional<Properties> readProperties(Sheet& sheet, const Pipe& pipe) {
  const Material& made = *pipe.material;
  if (!made.polymer) return readMetalProperties(sheet, made);
  const Properties properties{sheet.datumOr(section::elasticModulus, made.elasticModulus),
                              sheet.datumOr(longTermModulus, made.longTermModulus),
                              pipe.corrugated() ? made.poisson : sheet.datumOr(section::poisson, made.poisson),
                              sheet.datumOr(tensileStrength, made.tensileStrength)};
  if (properties.longTermModulus.value > properties.elasticModulus.value) {
    return sheet.refuse(longTermModulus, "exceeds-other", {{"other", section::elasticModulus.id}});
  }
  // No plastic of one kind is several times as stiff or as strong as another, or a tenth of it.
  for (const auto& [field, own] : {std::pair(&section::elasticModulus, made.elasticModulus.value),
                                   {&longTermModulus, made.longTermModulus.value},
                                   {&tensileStrength, made.tensileStrength.value}}) {
    sheet.expectWithin(*field, own / 10, 3 * own);
  }
  return properties;
}

Burial readWorkmanship(Sheet& sheet, bool wet) {
  Burial burial;
  burial.compaction = &sheet.pick(compaction, compactions);
  burial.supervision = &sheet.pick(supervision, supervisions);
  burial.lagFactor = sheet.number(lagFactor);
  burial.maxDeflection = sheet.number(maxDeflection);
  burial.flotationFactor = readFlotationFactor(sheet, wet);
  return burial;
}

bool readFlexibleLining(Sheet& sheet) { return sheet.wordOr(steelLining, "cement") == "flexible"; }

std::optional<Burial> read(Sheet& sheet, const Ring& ring) {
  const double outerDiameter = ring.outerDiameter;
  const std::optional<double> depth = readAxisDepth(sheet, outerDiameter);
  const SoilGroup* native = readNative(sheet);
  if (!depth || native == nullptr) return std::nullopt;
  const std::optional<double> water = sheet.numberIfGiven(groundwaterHead);
  Burial burial = ring.metal ? readMetalWorkmanship(sheet, *ring.metal, water.has_value())
                             : readWorkmanship(sheet, water.has_value());
  burial.axisDepth = *depth;
  burial.groundwaterHead = water;
  readSoils(sheet, *native, burial);
  if (sheet.has(trafficPressure)) {
    burial.trafficPressure = sheet.number(trafficPressure);
  } else {
    burial.traffic = &sheet.pick(trafficKind, traffics);
    burial.trafficPressure = traffic::pressureUnder(*burial.traffic, *depth - outerDiameter / 2, sheet);
  }
  burial.pressure = sheet.number(common::pressure);
  burial.vacuum = sheet.number(vacuum);
  if (!ring.metal) burial.bucklingSoilFactor = sheet.numberIfGiven(bucklingSoilFactor);
  return burial;
}

Record inputsOf(const Burial& burial) {
  using common::ifKnown, common::onlyIf;
  return recordOf({{common::pressure, burial.pressure},
                   {nativeSoil, burial.native->id},
                   {backfill, burial.backfill->id},
                   {compaction, burial.compaction->id},
                   {supervision, burial.supervision->id},
                   {trafficKind, burial.traffic != nullptr ? Scalar(burial.traffic->id) : Scalar()},
                   {trafficPressure, onlyIf(burial.traffic == nullptr, burial.trafficPressure)},
                   {groundwaterHead, ifKnown(burial.groundwaterHead)},
                   {vacuum, burial.vacuum},
                   {steelLining, onlyIf(burial.flexibleLining, "flexible")},
                   {soilUnitWeight, ifKnown(burial.soilUnitWeight)},
                   {backfillModulus, ifKnown(burial.backfillModulus)},
                   {lagFactor, burial.lagFactor},
                   {bucklingSoilFactor, ifKnown(burial.bucklingSoilFactor)},
                   {maxDeflection, burial.maxDeflection},
                   {flotationFactor, onlyIf(burial.groundwaterHead.has_value(), burial.flotationFactor)}});
}

}  // namespace napor::buried
