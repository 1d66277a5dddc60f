#include "calculators/pressure/group.hpp"
#include "catalog/pvc_fittings.hpp"
#include "methods/rating/fields.hpp"
#include "methods/rating/wall.hpp"
#include "methods/section/section.hpp"

namespace napor {
namespace {

constexpr auto fields =
    join(section::fields, std::array{section::sdr, common::temperature.byDefault(20.0, "Chemkor table 3.2"),
                                     common::pressure, rating::pressureClass.more(), rating::serviceLife.more(),
                                     section::elasticModulus.more(), section::materialDensity.more()});

constexpr auto outputs = terms(
    rating::mop.down().maybe(), rating::lifeMop.down().maybe(), rating::pressureClass.maybe(),
    rating::deratingFactor.maybe(), rating::fittingMop.down().maybe(), section::sdr, section::outerDiameter.maybe(),
    section::wall.maybe(), section::bore.maybe(), section::massPerMetre.maybe(), rating::stiffness,
    rating::longTermStrength.maybe(), rating::minimumStrength.maybe(), rating::hoopStress.maybe());

constexpr std::array checks{rating::pressureCheck, rating::lifeCheck};

constexpr auto seriesColumns = terms(section::sdr, section::wall.maybe(), rating::mop.maybe(), rating::stiffness,
                                     section::massPerMetre.maybe(), common::chosen);
constexpr TableSpec wallSeries{Term{"wallSeries"}, seriesColumns};

constexpr Term fittingKind = Term{"fitting"}.as(Type::Choice);
constexpr Term fittingSize = Term{"size"}.as(Type::Text);
constexpr Term fittingMass{"mass", Quantity::Mass};
constexpr auto fittingColumns = terms(fittingKind, fittingSize, fittingMass.maybe());
constexpr TableSpec fittings{Term{"pvcFittings"}, fittingColumns};

constexpr std::array tables{wallSeries, fittings};
constexpr auto series = terms(common::temperature, rating::mop);

constexpr auto example = std::to_array<Entry>({{"pipe", "pvc-u 160x6.2"}, {"temperature", 28}, {"pressure", 0.8e6}});

std::optional<Pipe> readBySeries(Sheet& sheet) {
  const Material& material = section::readMaterial(sheet);
  const double sdr = sheet.number(section::sdr);
  Pipe pipe = rating::pipeOfSeries(material, sdr, sheet.numberIfGiven(section::outerDiameter), sheet);
  if (pipe.hasWall() && pipe.bore <= 0)
    return sheet.refuse(section::sdr, "wall-too-thick", {{"max", pipe.outerDiameter / 2}});
  section::show(sheet, pipe);
  return pipe;
}

std::optional<Pipe> readPipe(Sheet& sheet) {
  const bool wallKnown = sheet.has(section::pipe) || sheet.has(section::wall) || sheet.has(section::bore);
  if (sheet.has(section::sdr) && !wallKnown) return readBySeries(sheet);
  std::optional<Pipe> pipe = section::read(sheet, section::Needs::Wall);
  if (!pipe) return std::nullopt;
  if (sheet.has(section::sdr) && !rating::sdrAgrees(*pipe, sheet.number(section::sdr))) {
    return sheet.refuse(section::sdr, "conflict", {{"other", sheet.has(section::pipe) ? "pipe" : "wall"}});
  }
  rating::findSdr(*pipe, sheet);
  return pipe;
}

void listSeries(Sheet& sheet, const Pipe& pipe, const rating::Rating& rated, double modulus) {
  const double density =
      sheet.has(section::materialDensity) ? sheet.peek(section::materialDensity) : pipe.material->density.value;
  for (const rating::Series& other : rating::seriesBeside(pipe, rated, modulus, density)) {
    sheet.addRow(wallSeries, {{section::sdr, other.sdr},
                              {section::wall, common::unlessZero(other.wall)},
                              {rating::mop, common::unlessZero(other.mop)},
                              {rating::stiffness, other.ringStiffness},
                              {section::massPerMetre, common::unlessZero(other.massPerMetre)},
                              {common::chosen, other.own}});
  }
}

void listFittings(Sheet& sheet, const Pipe& pipe) {
  if (pipe.material != &pvcU) return;
  for (const PvcFitting& fitting : pvcFittings()) {
    if (!sameSize(fitting.outerDiameterMm / 1000, pipe.outerDiameter)) continue;
    sheet.addRow(fittings, {{fittingKind, fitting.kind},
                            {fittingSize, sheet.keep(fitting.size())},
                            {fittingMass, common::unlessZero(fitting.mass)}});
  }
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = readPipe(sheet);
  if (!pipe || !rating::temperatureSuits(sheet, *pipe->material)) return;
  const Material& material = *pipe->material;
  if (pipe->hasWall()) section::showMass(sheet, *pipe);
  const rating::WallInput in{rating::readInput(sheet), sheet.numberOr(section::elasticModulus, material.elasticModulus),
                             &material == &pvcU ? sheet.number(rating::serviceLife) : rating::classLife,
                             sheet.numberIfGiven(common::pressure)};
  const rating::Rating rated = rating::assessWall(*pipe, in, sheet);
  listSeries(sheet, *pipe, rated, in.elasticModulus);
  listFittings(sheet, *pipe);
  const std::vector<Point> curve = rating::deratingCurve(material, rated.nominal);
  if (!curve.empty()) sheet.curve(common::temperature, rating::mop, curve);
}

}  // namespace

constexpr Calculator pressureRatingCalculator{.id = "pressure-rating",
                                              .fields = fields,
                                              .outputs = outputs,
                                              .checks = checks,
                                              .tables = tables,
                                              .series = series,
                                              .example = example,
                                              .solve = solve};

}  // namespace napor
