#include "calculators/pressure/group.hpp"
#include "methods/buried/assessment.hpp"
#include "methods/buried/fields.hpp"
#include "methods/rating/fields.hpp"
#include "methods/soil/fields.hpp"
#include "methods/trench/terms.hpp"

namespace napor {
namespace {

constexpr auto fields =
    join(std::array{section::material,
                    section::anyPipe,
                    section::outerDiameter,
                    section::wall,
                    section::bore,
                    common::axisDepth.oneOf("depth"),
                    common::cover.oneOf("depth"),
                    common::pressure.byDefault(0),
                    soil::site,
                    buried::nativeSoil,
                    buried::backfill,
                    buried::compaction,
                    buried::trafficKind,
                    buried::groundwaterHead,
                    trench::frostDepth,
                    buried::supervision.more(),
                    buried::vacuum.more(),
                    buried::steelLining.more(),
                    common::coldWaterTemperature.more(),
                    rating::pressureClass.more()},
         buried::coefficientFields,
         std::array{section::elasticModulus.more(), buried::longTermModulus.more(), section::poisson.more(),
                    buried::tensileStrength.more(), section::materialDensity.more()});

constexpr auto outputs =
    terms(buried::deflection, buried::emptyDeflection, buried::strengthUtilisation, buried::emptyUtilisation,
          buried::bucklingResistance, buried::bucklingLoad, buried::soilPressure, buried::trafficPressure,
          common::axisDepth, common::cover, buried::minAxisDepth.up().maybe(), buried::maxAxisDepth.down().maybe(),
          buried::minCover.up().maybe(), buried::maxCover.down().maybe(), section::outerDiameter, section::wall,
          rating::mop.maybe());

constexpr auto checks =
    join(buried::ringChecks, std::array{rating::pressureCheck, trench::coverCheck, trench::frostCheck});
constexpr auto layingColumns = terms(section::pipe, buried::compaction, buried::backfill.maybe(), common::passed);
constexpr TableSpec layings{Term{"layings"}, layingColumns};
constexpr std::array tables{layings};
constexpr auto series = terms(common::cover, common::utilisation);

constexpr auto example = std::to_array<Entry>({{"pipe", "pvc-u 160x6.2"},
                                               {"axisDepth", 2.2},
                                               {"pressure", 0.9e6},
                                               {"siteSoil", "loam"},
                                               {"backfill", "II"},
                                               {"compaction", "raised"},
                                               {"traffic", "road"}});

std::optional<buried::Section> readSection(Sheet& sheet, const Pipe& pipe) {
  const std::optional<buried::Properties> properties = buried::readProperties(sheet, pipe);
  if (!properties) return std::nullopt;
  if (pipe.gravity && sheet.number(common::pressure) > 0) return sheet.refuse(common::pressure, "holds-no-pressure");
  const buried::Ring ring = buried::ringOf(pipe, *properties, section::showMass(sheet, pipe), sheet);
  const std::optional<buried::Burial> burial = buried::read(sheet, ring);
  if (!burial) return std::nullopt;
  return buried::Section{&pipe, *properties, ring, *burial};
}

void listLayings(Sheet& sheet, const buried::Section& laid) {
  for (const auto& [pipe, compaction, backfill] : buried::layingsOf(laid)) {
    sheet.addRow(layings, {{section::pipe, section::nameOf(*pipe)},
                           {buried::compaction, compaction->id},
                           {buried::backfill, backfill != nullptr ? backfill->id : Scalar()},
                           {common::passed, backfill != nullptr}});
  }
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Wall);
  const std::optional<buried::Section> laid = pipe ? readSection(sheet, *pipe) : std::nullopt;
  if (!pipe || !laid) return;
  sheet.curve(common::cover, common::utilisation,
              buried::assess(*laid, sheet.numberIfGiven(trench::frostDepth), sheet));
  if (pipe->material->polymer) {
    buried::checkTemperature(*pipe->material, laid->properties, sheet.number(common::temperature), sheet);
  }
  if (pipe->gravity) return listLayings(sheet, *laid);
  if (laid->burial.pressure == 0) return;
  // Chemkor (4.9) alone lets a pipe carry half as much again as its class.
  const std::optional<rating::Rating> rated = rating::read(sheet, *pipe);
  if (!rated) return;
  rating::check(*pipe, *rated, laid->burial.pressure, sheet);
  // A metal's temperature bears only on its class, and steel may have none.
  const bool usual = sheet.number(common::temperature) == common::coldWaterTemperature.fallback.number;
  if (!pipe->material->polymer && rated->nominal == 0 && !usual) sheet.unused(common::temperature);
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
