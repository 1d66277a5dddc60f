#include "base/constants.hpp"
#include "calculators/pressure/group.hpp"
#include "methods/buried/depth_range.hpp"
#include "methods/buried/fields.hpp"
#include "methods/rating/fields.hpp"
#include "methods/section/section.hpp"

namespace napor {
namespace {

using buried::longTermModulus, buried::tensileStrength;

constexpr auto fields =
    join(std::array{section::material.among(polymerIds), section::anyPipe, section::outerDiameter, section::wall,
                    section::bore, common::axisDepth.oneOf("depth"), common::cover.oneOf("depth"),
                    common::pressure.byDefault(0), buried::nativeSoil.required(), buried::backfill, buried::compaction,
                    buried::traffic, buried::groundwaterHead, buried::supervision.more(), buried::vacuum.more(),
                    common::coldWaterTemperature.more(), rating::pressureClass.more()},
         buried::coefficientFields,
         std::array{section::elasticModulus.more(), longTermModulus.more(), section::poisson.more(),
                    tensileStrength.more(), section::materialDensity.more()});

constexpr Term minCover{"minCover", Quantity::Length};
constexpr Term maxCover{"maxCover", Quantity::Length};
constexpr Term minAxisDepth{"minAxisDepth", Quantity::Length};
constexpr Term maxAxisDepth{"maxAxisDepth", Quantity::Length};

constexpr auto outputs =
    terms(buried::deflection, buried::emptyDeflection, buried::strengthUtilisation, buried::emptyUtilisation,
          buried::bucklingResistance, buried::bucklingLoad, buried::soilPressure, buried::trafficPressure,
          common::axisDepth, common::cover, minAxisDepth.maybe(), maxAxisDepth.maybe(), minCover.maybe(),
          maxCover.maybe(), section::outerDiameter, section::wall, rating::mop.maybe());

constexpr auto checks = join(buried::checks, std::array{rating::pressureCheck});
/// For a gravity pipe: the softest backfill that passes, by class and compaction.
constexpr auto layingColumns = terms(section::pipe, buried::compaction, buried::backfill.maybe(), common::passed);
constexpr std::array tables{TableSpec{Term{"layings"}, layingColumns}};
constexpr auto series = terms(common::cover, common::utilisation);

constexpr auto example = std::to_array<Entry>({{"pipe", "pvc-u 160x6.2"},
                                               {"axisDepth", 2.2},
                                               {"pressure", 0.9e6},
                                               {"nativeSoil", "IV"},
                                               {"backfill", "II"},
                                               {"compaction", "raised"},
                                               {"traffic", "road"}});

struct Design {
  Pipe pipe;
  RingMaterial material;
  Ring ring;
  buried::Trench trench;
};

bool passes(const Ring& ring, const Burial& burial) { return withinLimit(governingUtilisation(ring, burial), 1); }

std::optional<Design> readDesign(Sheet& sheet) {
  std::optional<Pipe> pipe = section::read(sheet, section::Needs::Wall);
  if (!pipe) return std::nullopt;
  const Material& made = *pipe->material;
  if (!made.polymer) return sheet.refuse(section::pipe, "plastics-only");
  const RingMaterial material{sheet.numberOr(section::elasticModulus, made.elasticModulus),
                              sheet.numberOr(longTermModulus, made.longTermModulus),
                              sheet.numberOr(section::poisson, made.poisson),
                              sheet.numberOr(tensileStrength, made.tensileStrength)};
  if (material.longTermModulus > material.elasticModulus) {
    return sheet.refuse(longTermModulus, "exceeds-other", {{"other", section::elasticModulus.id}});
  }
  if (pipe->gravity && sheet.number(common::pressure) > 0) return sheet.refuse(common::pressure, "holds-no-pressure");
  const Ring ring = ringOf(*pipe, material, section::showMass(sheet, *pipe));
  buried::showStiffness(sheet, *pipe, ring);
  const std::optional<buried::Trench> trench = buried::read(sheet, pipe->outerDiameter);
  if (!trench) return std::nullopt;
  return Design{std::move(*pipe), material, ring, *trench};
}

/// Another pipe of the same material and diameter, under the user's own figures for that material.
Ring ringLike(const Design& design, const Pipe& other) {
  if (other.name == design.pipe.name) return design.ring;
  return ringOf(other, design.material, other.massPerMetre(other.material->density.value));
}

std::vector<const Pipe*> classesOf(const Pipe& pipe) {
  return pipesOfDiameter(*pipe.material, pipe.outerDiameter, pipe.gravity);
}

void suggestWall(Sheet& sheet, const Design& design) {
  for (const Pipe* other : classesOf(design.pipe)) {
    const Ring ring = ringLike(design, *other);
    if (ring.shortStiffness <= design.ring.shortStiffness || !passes(ring, design.trench.burial)) continue;
    sheet.remedy(other->gravity ? "class-passes" : "pipe-passes",
                 {{"pipe", section::nameOf(*other)}, {"sdr", common::unlessZero(other->sdr)}});
    return;
  }
}

/// The softest soil, from `softest` up, in which the ring passes at this compaction; null if none will do.
const SoilGroup* softestPassing(const Ring& ring, Burial burial, const Compaction& compaction,
                                const SoilGroup* softest) {
  burial.compaction = &compaction;
  for (auto group = static_cast<std::size_t>(softest - soilGroups.data()) + 1; group-- > 0;) {
    burial.backfillModulus = soilGroups[group].modulus[compaction.column];
    if (passes(ring, burial)) return &soilGroups[group];
  }
  return nullptr;
}

/// The least compaction that helps, with the softest soil that will then do, starting from the backfill in hand.
void suggestBackfill(Sheet& sheet, const Design& design) {
  if (sheet.has(buried::backfillModulus)) return;
  const Burial& burial = design.trench.burial;
  for (std::size_t column = burial.compaction->column; column < compactions.size(); ++column) {
    if (const SoilGroup* soil = softestPassing(design.ring, burial, compactions[column], design.trench.backfill)) {
      sheet.remedy("backfill-passes", {{"backfill", soil->id}, {"compaction", compactions[column].id}});
      return;
    }
  }
}

void listLayings(Sheet& sheet, const Design& design) {
  for (const Pipe* other : classesOf(design.pipe)) {
    for (const Compaction& compaction : compactions) {
      const SoilGroup* soil =
          softestPassing(ringLike(design, *other), design.trench.burial, compaction, &soilGroups.back());
      sheet.row(tables[0],
                {section::nameOf(*other), compaction.id, soil != nullptr ? soil->id : Scalar(), soil != nullptr});
    }
  }
}

void check(Sheet& sheet, const Design& design, const BuriedState& state, const std::optional<CoverRange>& passing) {
  const auto demands = buriedDemands(design.trench.burial, state);
  for (std::size_t i = 0; i < demands.size(); ++i) {
    if (sheet.atMost(buried::checks[i], demands[i].x, demands[i].y)) continue;
    suggestWall(sheet, design);
    suggestBackfill(sheet, design);
    if (passing) sheet.remedy("cover-passes", {{"min", passing->least}, {"max", passing->greatest}});
    if (sheet.check(buried::checks[i])->remedies.empty()) sheet.remedy("change-laying");
  }
}

void showDepths(Sheet& sheet, const Design& design, const DepthScan& scan) {
  sheet.curve(common::cover, common::utilisation, scan.curve);
  if (design.trench.traffic == nullptr) sheet.assume("traffic-fixed-with-depth");
  if (!scan.passing) {
    sheet.warn("no-depth-passes");
    return;
  }
  const double radius = design.pipe.outerDiameter / 2;
  sheet.set(minCover, scan.passing->least);
  sheet.set(maxCover, scan.passing->greatest);
  sheet.set(minAxisDepth, scan.passing->least + radius);
  sheet.set(maxAxisDepth, scan.passing->greatest + radius);
  sheet.advise("depths-by-strength-only", {{"min", shallowestCover}, {"max", deepestCover}});
}

void solve(Sheet& sheet) {
  const std::optional<Design> design = readDesign(sheet);
  if (!design) return;
  const Burial& burial = design->trench.burial;
  const BuriedState state = analyseBuried(design->ring, burial);
  const DepthScan scan = scanDepths(design->ring, burial, design->trench.traffic);
  buried::show(sheet, design->ring, burial, state);
  check(sheet, *design, state, scan.passing);
  showDepths(sheet, *design, scan);

  if (constexpr double roomTemperature = 25; sheet.number(common::temperature) > roomTemperature) {
    sheet.warn("properties-at-20");
  }
  if (design->pipe.gravity) {
    listLayings(sheet, *design);
  } else if (burial.pressure == 0) {
    sheet.advise("no-pressure");
  } else if (const auto rated = rating::show(sheet, design->pipe)) {
    // (4.9) alone lets a pipe carry half as much again as its class.
    rating::check(sheet, design->pipe, *rated, burial.pressure);
  }
}

}  // namespace

constexpr Calculator buriedPipeCalculator{.id = "buried-pipe",
                                          .fields = fields,
                                          .outputs = outputs,
                                          .checks = checks,
                                          .tables = tables,
                                          .series = series,
                                          .example = example,
                                          .solve = solve};

}  // namespace napor
