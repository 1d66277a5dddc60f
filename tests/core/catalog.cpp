// Holds core/catalog against tests/catalog, whose figures are taken from the sources, in the sources' units.

#include <cmath>
#include <filesystem>
#include <fstream>
#include <functional>
#include <map>
#include <nlohmann/json.hpp>
#include <string>

#include "catalog/chemicals.hpp"
#include "catalog/economics.hpp"
#include "catalog/glycol.hpp"
#include "catalog/heating_losses.hpp"
#include "catalog/hourly_demand.hpp"
#include "catalog/local_losses.hpp"
#include "catalog/materials.hpp"
#include "catalog/pipe_sizes.hpp"
#include "catalog/pipes.hpp"
#include "catalog/pvc_fittings.hpp"
#include "catalog/sewer_rules.hpp"
#include "catalog/sewer_sizes.hpp"
#include "catalog/site_rules.hpp"
#include "catalog/site_soils.hpp"
#include "catalog/soils.hpp"
#include "catalog/thermostats.hpp"
#include "catalog/valves.hpp"
#include "catalog/vehicles.hpp"
#include "catalog/water.hpp"
#include "testing.hpp"

using namespace napor;
using Json = nlohmann::json;

namespace {

/// Gives the core's rows of a table. It is shown the printed ones, in case their first cells are its arguments.
using Reader = std::function<Json(const Json& printed)>;
using Readers = std::map<std::string, Reader>;

/// A row of cells, in which an array counts as its items.
template <class... Cells>
Json row(const Cells&... cells) {
  Json all = Json::array();
  for (const Json& cell : std::initializer_list<Json>{Json(cells)...}) {
    for (const Json& item : cell) all.push_back(item);
  }
  return all;
}

template <class Table, class RowOf>
Json rowsOf(const Table& table, RowOf rowOf) {
  Json rows = Json::array();
  for (const auto& item : table) rows.push_back(rowOf(item));
  return rows;
}

/// A table that the core holds as rows: none may be missing or added.
template <class Table, class RowOf>
Reader whole(const Table& table, RowOf rowOf) {
  return [rows = rowsOf(table, rowOf)](const Json&) { return rows; };
}

/// A table that the core holds as a function.
Reader asked(Json (*rowFor)(const Json&)) {
  return [rowFor](const Json& printed) { return rowsOf(printed, rowFor); };
}

double numberIn(const Json& cell) { return cell.get<double>(); }
std::string wordIn(const Json& cell) { return cell.get<std::string>(); }

Readers pipeTables() {
  const auto bySeries = [](const auto& size) { return row(size.outerDiameter, size.walls); };
  const auto byWall = [](const auto& size) { return row(size.outerDiameter, size.wall); };
  return {
      {"pvcU", whole(sizes::pvcU, bySeries)},
      {"pvcUMasses", whole(sizes::pvcUMasses, [](const auto& masses) { return row(masses); })},
      {"polyethylene", whole(sizes::polyethylene, bySeries)},
      {"ppR", whole(sizes::ppR, bySeries)},
      {"steelMains", whole(sizes::steelMains, byWall)},
      {"threadedSteel", whole(sizes::threadedSteel, [](const auto& s) { return row(s.dn, s.outerDiameter, s.walls); })},
      {"ductileIron",
       whole(sizes::ductileIron, [](const auto& s) { return row(s.dn, s.outerDiameter, s.wall, s.allowableBar); })},
      {"hdpeLight", whole(sizes::hdpeLight, byWall)},
      {"hdpeMedium", whole(sizes::hdpeMedium, byWall)},
      {"ppDrain", whole(sizes::ppDrain, byWall)},
      {"pvcLight", whole(sizes::pvcLight, byWall)},
      {"pvcMedium", whole(sizes::pvcMedium, byWall)},
      {"prokan",
       whole(sizes::prokan, [](const auto& s) { return row(s.dn, s.bore, s.outerDiameter, s.wall, s.profileHeight); })},
      {"pipes", asked([](const Json& r) {
         const Pipe* pipe = findPipe(wordIn(r[0]));
         return pipe != nullptr ? row(r[0], 1e3 * pipe->bore, pipe->pressureClass / 1e6) : Json::array();
       })},
      {"fittings",
       whole(pvcFittings(), [](const auto& f) { return row(f.kind, f.outerDiameterMm, f.outlet, f.angle, f.mass); })},
      {"fittingLosses", whole(fittingLosses, [](const auto& f) { return row(f.id, f.zeta); })},
  };
}

Json propertyRow(const Json& printed) {
  const std::map<std::string, Datum Material::*> properties{{"density", &Material::density},
                                                            {"roughness", &Material::roughness},
                                                            {"elasticModulus", &Material::elasticModulus},
                                                            {"longTermModulus", &Material::longTermModulus},
                                                            {"poisson", &Material::poisson},
                                                            {"tensileStrength", &Material::tensileStrength},
                                                            {"surgeModulus", &Material::surgeModulus},
                                                            {"recurringSurge", &Material::recurringSurge},
                                                            {"occasionalSurge", &Material::occasionalSurge},
                                                            {"shortTestFactor", &Material::shortTestFactor},
                                                            {"corrosionFactor", &Material::corrosionFactor},
                                                            {"minimumStrength", &Material::minimumStrength},
                                                            {"designFactor", &Material::designFactor}};
  const Material& material = materialOf(wordIn(printed[0]));
  return row(material.id, printed[1], (material.*properties.at(wordIn(printed[1]))).value);
}

Readers materialTables() {
  const auto series = [](const WallSeries& s) { return row(s.sdr, s.pressureClass / 1e6); };
  const auto point = [](const Point& p) { return row(p.x, p.y); };
  return {
      {"pvcSeries", whole(pvcU.series, series)},
      {"pe100Series", whole(pe100.series, series)},
      {"pe80Series", whole(pe80.series, series)},
      {"ppSeries", whole(ppR.series, series)},
      {"pvcDerating", whole(pvcU.derating.points, point)},
      {"peDerating", whole(pe100.derating.points, point)},
      {"properties", asked(propertyRow)},
      {"rows", whole(chemicals::rows,
                     [](const chemicals::Row& r) {
                       return row(r.medium, chemicals::formIds[static_cast<std::size_t>(r.form)], r.percent, r.grades);
                     })},
      {"solubilities",
       whole(chemicals::solubilities, [](const auto& s) { return row(s.id, 100 * s.percent / (100 - s.percent)); })},
  };
}

const glycol::Fit& glycolIn(const Json& cell) { return wordIn(cell) == "EG" ? glycol::ethylene : glycol::propylene; }

Readers liquidTables() {
  const auto term = [](const glycol::FitTerm& t) {
    return row(t.sharePower, t.temperaturePower, t.density, t.logViscosity, t.heatCapacity);
  };
  return {
      {"ethyleneTerms", whole(glycol::ethylene.terms, term)},
      {"propyleneTerms", whole(glycol::propylene.terms, term)},
      {"mixtures", asked([](const Json& r) {
         const glycol::Properties mix = glycol::propertiesOf(glycolIn(r[0]), numberIn(r[1]) / 100, numberIn(r[2]));
         return row(r[0], r[1], r[2], mix.density, 1e3 * mix.viscosity * mix.density, mix.heatCapacity);
       })},
      {"freezing", asked([](const Json& r) {
         return row(r[0], r[1], glycol::freezingPoint(glycolIn(r[0]), numberIn(r[1]) / 100));
       })},
      {"density", asked([](const Json& r) { return row(r[0], water::density(numberIn(r[0]))); })},
      {"viscosity", asked([](const Json& r) {
         return row(r[0], 1e6 * water::kinematicViscosity(numberIn(r[0])) * water::density(numberIn(r[0])));
       })},
      {"vapourPressure", asked([](const Json& r) { return row(r[0], water::vapourPressure(numberIn(r[0])) / 1e3); })},
      {"tabulated", asked([](const Json& r) { return row(r[0], water::heatCapacity(numberIn(r[0])) / 1e3); })},
  };
}

Readers mainsTables() {
  const auto size = [](const StandardSize& s) { return row(s.dn, 1e3 * s.bore); };
  const auto sizesOf = [](std::string_view material) { return findById(mainKinds, material)->sizes; };
  const auto gate = [](const Point& p) { return row(1 - p.x, p.y); };
  const auto disc = [](const Point& p) { return row(90 * p.x, p.y); };
  Json day = hourly::percentages;
  day.insert(day.begin(), Json(hourly::peakFactors));
  return {
      {"economicSteel", whole(sizesOf("steel"), size)},
      {"economicIron", whole(sizesOf("cast-iron"), size)},
      {"economicConcrete", whole(sizesOf("reinforced-concrete"), size)},
      {"economicPlastic", whole(sizesOf("plastic"), size)},
      {"mainKinds",
       whole(mainKinds,
             [](const MainKind& k) { return row(k.id, k.beta, k.k, k.m, k.alpha, 100 * k.upkeep, k.costFactor); })},
      {"percentages", [day](const Json&) { return day; }},
      {"gateCurve", whole(gateCurve, gate)},
      {"endGateCurve", whole(endGateCurve, gate)},
      {"butterflyCurve", whole(butterflyCurve, disc)},
      {"smallButterflyCurve", whole(smallButterflyCurve, disc)},
      {"valveKinds", whole(valveKinds,
                           [](const ValveKind& v) {
                             return v.curve.empty() ? row(v.id) : row(v.id, v.curve.last(2)[0].y, v.curve.back().y);
                           })},
  };
}

Readers heatingTables() {
  return {
      {"dynamicCharacteristics",
       whole(dynamicCharacteristics,
             [](const auto& c) { return row(c.boreMm, c.dynamicPressure, c.reducedFriction); })},
      {"heatingFittings", whole(heatingFittings, [](const auto& f) { return row(f.id, f.ordinary, f.light); })},
      {"bores", whole(std::array{ordinaryBores, lightBores}, [](const ByDn& bores) { return row(bores); })},
      {"thermostats", whole(thermostats, [](const Thermostat& t) { return row(t.id, t.kv); })},
  };
}

Reader axlesOf(const Vehicle& vehicle) {
  return whole(vehicle.axles, [&](const Axle& a) {
    return row(a.position, a.load / 1e3, a.printLength, a.printWidth, vehicle.gauge, vehicle.loadFactor);
  });
}

Json weightsOf(const Traffic& traffic) {
  Json cells = row(traffic.id);
  for (const Vehicle* vehicle : traffic.vehicles) {
    if (vehicle == nullptr) continue;
    double weight = 0;
    for (const Axle& axle : vehicle->axles) weight += axle.load;
    cells.push_back(weight / 1e3);
  }
  return cells;
}

Json siteFigures(const Json& printed) {
  const std::array figures{site::preliminaryTestFactor,        site::finalTestFactor,    site::longestTestSection,
                           site::longestJustifiedSection,      site::greatestJointAngle, site::leastBendingRadius,
                           1e3 * site::thermalExpansion,       site::pipeLength,         pvcFittingClass.value / 1e6,
                           pressureWithoutVehicles.value / 1e3};
  Json rows = Json::array();
  for (const double figure : figures) rows.push_back(row(printed.at(rows.size())[0], figure));
  return rows;
}

Readers groundTables() {
  return {
      {"soilGroups", whole(soilGroups,
                           [](const SoilGroup& g) {
                             return row(g.id, g.unitWeight / 1e3, g.modulus[0] / 1e6, g.modulus[1] / 1e6,
                                        g.modulus[2] / 1e6);
                           })},
      {"compactions", whole(compactions, [](const auto& c) { return row(c.id, c.column, c.layingDeflection); })},
      {"supervisions",
       whole(supervisions, [](const auto& s) { return row(s.id, s.beddingFactor, s.deflectionFactor); })},
      {"bearingSoils", whole(bearingSoils, [](const auto& s) { return row(s.id, s.bearing / 1e3); })},
      {"elasticSoils", whole(elasticSoils, [](const auto& s) { return row(s.id, s.modulus / 1e6, s.poisson); })},
      {"siteSoils",
       whole(siteSoils, [](const SiteSoil& s) { return row(s.id, s.group, s.bearing, s.walls, s.elastic); })},
      {"nk80Axles", axlesOf(nk80)},
      {"ng60Axles", axlesOf(ng60)},
      {"n30Axles", axlesOf(n30)},
      {"traffics", whole(traffics, weightsOf)},
      {"socketSizes", whole(site::socketSizes,
                            [](const site::SocketSize& s) {
                              return row(s.outerDiameterMm, s.socketLength, s.winterInsertion, s.summerInsertion,
                                         s.leakage, s.pipesInPack, s.socketMass);
                            })},
      {"figures", siteFigures},
  };
}

const Surface& surfaceIn(const Json& cell) { return *findById(surfaces, wordIn(cell)); }

SewerLimits foulLimits(const Json& size, bool justified = false) {
  return sewerLimits(Drainage::Foul, numberIn(size), surfaces.front(), justified);
}

Readers sewerTables() {
  return {
      {"surfaces", whole(surfaces, [](const Surface& s) { return row(s.id, 100 * s.roughness, s.viscousTerm); })},
      {"sizeRows",
       asked([](const Json& r) { return row(r[0], foulLimits(r[0]).maxFill, foulLimits(r[0]).minVelocity); })},
      {"leastSlopes",
       asked([](const Json& r) { return row(r[0], foulLimits(r[0]).minSlope, foulLimits(r[0], true).minSlope); })},
      {"greatestVelocities", asked([](const Json& r) {
         const Drainage drainage = wordIn(r[0]) == "storm" ? Drainage::Storm : Drainage::Foul;
         return row(r[0], r[1], sewerLimits(drainage, 300, surfaceIn(r[1]), false).maxVelocity);
       })},
      {"buildingDrains", asked([](const Json& r) {
         const SewerLimits limits = sewerLimits(Drainage::Building, 100, surfaceIn(r[0]), false);
         return row(r[0], limits.minScour, limits.minVelocity, limits.minFill);
       })},
      {"bySize", asked([](const Json& r) {
         const double size = numberIn(r[0]);
         return row(size, greatestManholeSpacing(size), frostAllowance(size), leastCoverOf(size));
       })},
      {"jointFactors", asked([](const Json& r) {
         return row(r[0], weldedJointFactor(numberIn(r[0]) / 1e3), socketJointFactor(numberIn(r[0]) / 1e3));
       })},
      {"peakFactors", asked([](const Json& r) {
         const PeakFactors rare = peakFactors(numberIn(r[0]) / 1e3, true);
         const PeakFactors usual = peakFactors(numberIn(r[0]) / 1e3, false);
         return row(r[0], rare.greatest, usual.greatest, usual.least.value_or(0), rare.least.value_or(0));
       })},
  };
}

void compare(const Json& held, const Json& table) {
  const Json& printed = table.at("rows");
  const double tolerance = table.value("tolerance", 1e-12);
  const auto agree = [tolerance](const Json& ours, const Json& theirs) {
    if (!ours.is_number() || !theirs.is_number()) return ours == theirs;
    return std::abs(numberIn(ours) - numberIn(theirs)) <= tolerance * std::abs(numberIn(theirs));
  };
  CHECK(held.size() == printed.size());
  for (std::size_t i = 0; i < std::min(held.size(), printed.size()); ++i) {
    INFO("the core has " << held[i] << ", and the source " << printed[i]);
    CHECK(std::equal(held[i].begin(), held[i].end(), printed[i].begin(), printed[i].end(), agree));
  }
}

}  // namespace

TEST_CASE("each table of the catalogue has the figures of its source", "[catalog]") {
  Readers readers;
  for (const auto some :
       {pipeTables, materialTables, liquidTables, mainsTables, heatingTables, groundTables, sewerTables}) {
    readers.merge(some());
  }
  std::size_t compared = 0;
  for (const auto& file : std::filesystem::directory_iterator("tests/catalog")) {
    const Json tables = Json::parse(std::ifstream(file.path()));
    for (const auto& table : tables.items()) {
      INFO(file.path().filename().string() << ": " << table.key());
      REQUIRE(readers.contains(table.key()));
      compare(readers.at(table.key())(table.value().at("rows")), table.value());
      ++compared;
    }
  }
  CHECK(compared == readers.size());
}
