#include <cmath>

#include "base/constants.hpp"
#include "calculators/pressure/group.hpp"
#include "catalog/pvc_fittings.hpp"
#include "methods/rating/fields.hpp"
#include "methods/rating/rating.hpp"
#include "methods/section/section.hpp"

namespace napor {
namespace {

constexpr Field serviceLife =
    number(Term{"serviceLife", Quantity::Lifetime, "t_life"}, hour, 100 * year).byDefault(50 * year, "Chemkor 3.2");

constexpr auto fields =
    join(section::fields, std::array{section::sdr, common::temperature.byDefault(20.0, "Chemkor table 3.2"),
                                     common::pressure, rating::pressureClass.more(), serviceLife.more(),
                                     section::elasticModulus.more(), section::materialDensity.more()});

constexpr Term stiffness{"ringStiffness", Quantity::Load, "SN"};
constexpr Term longTermStrength{"longTermStrength", Quantity::Stress, "sigma_long"};
constexpr Term minimumStrength{"minimumStrength", Quantity::Stress, "MRS"};
constexpr Term stress{"hoopStress", Quantity::Stress, "sigma"};
constexpr Term fittingMop{"fittingMop", Quantity::Pressure, "MOP_fittings"};

constexpr auto outputs =
    terms(rating::mop.maybe(), rating::pressureClass.maybe(), rating::deratingFactor.maybe(), fittingMop.maybe(),
          section::sdr, section::outerDiameter.maybe(), section::wall.maybe(), section::bore.maybe(),
          section::massPerMetre.maybe(), stiffness, longTermStrength.maybe(), minimumStrength.maybe(), stress.maybe());

constexpr std::array checks{rating::pressureCheck};

constexpr auto seriesColumns = terms(section::sdr, section::wall.maybe(), rating::mop.maybe(), stiffness,
                                     section::massPerMetre.maybe(), common::chosen);
constexpr auto fittingColumns =
    terms(Term{"fitting"}.as(Type::Choice), Term{"size"}.as(Type::Text), Term{"mass", Quantity::Mass}.maybe());
constexpr std::array tables{TableSpec{Term{"wallSeries"}, seriesColumns},
                            TableSpec{Term{"pvcFittings"}, fittingColumns}};
constexpr auto series = terms(common::temperature, rating::mop);

constexpr auto example = std::to_array<Entry>({{"pipe", "pvc-u 160x6.2"}, {"temperature", 28}, {"pressure", 0.8e6}});

/// With a diameter, the catalogue's pipe of that series or a wall by (3.1); without one, the series alone.
std::optional<Pipe> readBySeries(Sheet& sheet) {
  const Material& material = section::readMaterial(sheet);
  const double sdr = sheet.number(section::sdr);
  if (!sheet.has(section::outerDiameter)) {
    const WallSeries* standard = seriesOf(material, sdr);
    return Pipe{.material = &material, .sdr = sdr, .pressureClass = standard != nullptr ? standard->pressureClass : 0};
  }
  const double outer = sheet.number(section::outerDiameter);
  for (const Pipe* listed : pipesOfDiameter(material, outer)) {
    if (listed->sdr != sdr) continue;
    section::show(sheet, *listed);
    return *listed;
  }
  const double wall = std::ceil(1e4 * outer / sdr - 1e-9) / 1e4;
  sheet.step(section::wall, "ceil(10^4*D/SDR-10^(-9))/10^4", wall, "Chemkor (3.1)");
  const Pipe pipe = pipeOfSizes(material, outer, wall);
  if (pipe.bore <= 0) return sheet.refuse(section::sdr, "wall-too-thick", {{"max", outer / 2}});
  section::show(sheet, pipe);
  return pipe;
}

std::optional<Pipe> readPipe(Sheet& sheet) {
  const bool wallKnown = sheet.has(section::pipe) || sheet.has(section::wall) || sheet.has(section::bore);
  if (sheet.has(section::sdr) && !wallKnown) return readBySeries(sheet);
  std::optional<Pipe> pipe = section::read(sheet, section::Needs::Wall);
  if (!pipe) return std::nullopt;
  const double ratio = pipe->outerDiameter / pipe->wall;
  if (const auto sdr = sheet.numberIfGiven(section::sdr);
      sdr && *sdr != pipe->sdr && std::abs(*sdr / ratio - 1) > 0.01) {
    return sheet.refuse(section::sdr, "conflict", {{"other", sheet.has(section::pipe) ? "pipe" : "wall"}});
  }
  if (pipe->inCatalogue() && pipe->sdr > 0) {
    sheet.lookup(section::sdr, {pipe->sdr, pipe->sizeSource});
  } else {
    sheet.step(section::sdr, "D/e", ratio, "Chemkor (3.3)");
  }
  return pipe;
}

void showStrength(Sheet& sheet, const Material& material, double derating) {
  if (material.minimumStrength.value > 0) sheet.lookup(minimumStrength, material.minimumStrength);
  if (&material != &pvcU) return;
  const double strength = pvcLongTermStrength(sheet.number(common::temperature), sheet.number(serviceLife));
  sheet.step(longTermStrength, "10^(6+(lg(t_life/3600)+164.461-60126.534/(t+273.15))/(75.079-29349.493/(t+273.15)))",
             strength, "Chemkor appendix 4");
  sheet.step(fittingMop, "10^6*C_t", pvcFittingClass.value * derating, pvcFittingClass.source);
}

void listSeries(Sheet& sheet, const Pipe& pipe, double modulus, double derating) {
  const Material& material = *pipe.material;
  const double density = sheet.numberIfGiven(section::materialDensity).value_or(material.density.value);
  bool listed = false;
  for (const Pipe* other : pipesOfDiameter(material, pipe.outerDiameter)) {
    if (other->sdr == 0) continue;
    listed = true;
    sheet.row(tables[0], {other->sdr, other->wall, common::unlessZero(other->pressureClass * derating),
                          ringStiffness(modulus, other->outerDiameter / other->wall), other->massPerMetre(density),
                          other->name == pipe.name});
  }
  if (listed) return;
  for (const WallSeries& other : material.series) {
    sheet.row(tables[0], {other.sdr, Scalar(), common::unlessZero(other.pressureClass * derating),
                          ringStiffness(modulus, other.sdr), Scalar(), other.sdr == pipe.sdr});
  }
}

void listFittings(Sheet& sheet, const Pipe& pipe) {
  if (pipe.material != &pvcU) return;
  for (const PvcFitting& fitting : pvcFittings()) {
    if (!sameSize(fitting.outerDiameterMm / 1000, pipe.outerDiameter)) continue;
    sheet.row(tables[1], {fitting.kind, sheet.keep(fitting.size()), common::unlessZero(fitting.mass)});
  }
}

void plotDerating(Sheet& sheet, const Derating& derating, double nominal) {
  if (derating.points.empty()) return;
  std::vector<Point> points{{0, nominal}};
  for (const Point& point : derating.points) {
    if (derating.stepped) points.push_back({points.back().x, nominal * point.y});
    points.push_back({point.x, nominal * point.y});
  }
  sheet.curve(common::temperature, rating::mop, points);
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = readPipe(sheet);
  if (!pipe) return;
  const std::optional<rating::Rating> rated = rating::show(sheet, *pipe);
  if (!rated) return;
  const Material& material = *pipe->material;
  const bool sized = pipe->hasWall();
  const double ratio = sized ? pipe->outerDiameter / pipe->wall : pipe->sdr;

  const double modulus = sheet.numberOr(section::elasticModulus, material.elasticModulus);
  sheet.step(stiffness, sized ? "E/12*(e/(D-e))^3" : "E/(12*(SDR-1)^3)", ringStiffness(modulus, ratio),
             "Chemkor (3.5)");
  if (sized) section::showMass(sheet, *pipe);
  showStrength(sheet, material, rated->derating);
  if (const auto pressure = sheet.numberIfGiven(common::pressure)) {
    sheet.step(stress, sized ? "p*(D-e)/(2*e)" : "p*(SDR-1)/2", hoopStress(*pressure, ratio), "Chemkor (3.2)");
    rating::check(sheet, *pipe, *rated, *pressure);
  } else if (rated->mop == 0) {
    sheet.skip(rating::pressureCheck, rating::pressureClass);
  }
  listSeries(sheet, *pipe, modulus, rated->derating);
  listFittings(sheet, *pipe);
  plotDerating(sheet, material.derating, rated->mop / rated->derating);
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
