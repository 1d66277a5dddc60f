#include "methods/section/section.hpp"

#include <cmath>

#include "base/constants.hpp"

namespace napor::section {
namespace {

constexpr Term lining{"lining", Quantity::Size, "e_lining"};

/// A size given beside a catalogue name, or beside two others, must repeat what they say.
bool agrees(Sheet& sheet, const Field& size, double known, const Field& other) {
  constexpr double printedTo = 0.051e-3;
  if (!sheet.has(size) || std::abs(sheet.number(size) - known) <= printedTo) return true;
  sheet.refuse(size, "size-disagrees", {{"other", other.id}, {"size", known}});
  return false;
}

std::optional<Pipe> readNamed(Sheet& sheet) {
  const Pipe& named = *findPipe(sheet.word(pipe));
  if (sheet.wordOr(material, named.material->id) != named.material->id) {
    return sheet.refuse(material, "conflict", {{"other", pipe.id}});
  }
  if (!agrees(sheet, outerDiameter, named.outerDiameter, pipe) || !agrees(sheet, wall, named.wall, pipe) ||
      !agrees(sheet, bore, named.bore, pipe)) {
    return std::nullopt;
  }
  return named;
}

std::optional<Pipe> readByOuterDiameter(Sheet& sheet, const Material& made) {
  const double outer = sheet.number(outerDiameter);
  const double linedWith = liningOf(made, outer);
  if (!sheet.has(wall)) {
    const double thickness = (outer - sheet.number(bore)) / 2 - linedWith;
    const double widest = outer - 2 * (wall.min + linedWith);
    if (thickness < wall.min) return sheet.refuse(bore, "bore-too-wide", {{"max", widest}});
    return pipeOfSizes(made, outer, thickness);
  }
  Pipe sized = pipeOfSizes(made, outer, sheet.number(wall));
  const double thickest = (outer - bore.min) / 2 - linedWith;
  if (!withinLimit(sized.wall, thickest)) return sheet.refuse(wall, "wall-too-thick", {{"max", thickest}});
  if (!agrees(sheet, bore, sized.bore, wall)) return std::nullopt;
  return sized;
}

Pipe readByBoreAndWall(Sheet& sheet, const Material& made) {
  const double inner = sheet.number(bore);
  const double thickness = sheet.number(wall);
  const double unlined = inner + 2 * thickness;
  // The lining depends on the outer diameter, which includes it.
  const double linedWith = liningOf(made, unlined + 2 * liningOf(made, unlined));
  return pipeOfSizes(made, unlined + 2 * linedWith, thickness);
}

std::optional<Pipe> readSized(Sheet& sheet, Needs needs, const Material& usual) {
  // Where only the outer diameter matters, no property of a material is assumed.
  const Material& made = needs == Needs::OuterDiameter ? materialOf(sheet.word(material)) : readMaterial(sheet, usual);
  const bool outer = sheet.has(outerDiameter);
  if (outer && (sheet.has(wall) || sheet.has(bore))) return readByOuterDiameter(sheet, made);
  if (sheet.has(bore) && sheet.has(wall)) return readByBoreAndWall(sheet, made);
  if (outer && needs == Needs::OuterDiameter) return Pipe{&made, sheet.number(outerDiameter)};
  if (sheet.has(bore) && needs == Needs::Bore) return Pipe{.material = &made, .bore = sheet.number(bore)};
  if (needs != Needs::OuterDiameter && (outer || sheet.has(bore))) return sheet.refuse(wall, "required");
  return given(sheet) ? sheet.refuse(outerDiameter, "required") : sheet.refuse(pipe, "pipe-required");
}

}  // namespace

bool given(const Sheet& sheet) {
  return sheet.has(pipe) || sheet.has(outerDiameter) || sheet.has(wall) || sheet.has(bore);
}

const Material& readMaterial(Sheet& sheet, const Material& usual) {
  if (!sheet.has(material)) sheet.assume("material-assumed", {{"material", usual.id}});
  return materialOf(sheet.wordOr(material, usual.id));
}

std::optional<Pipe> read(Sheet& sheet, Needs needs, const Material& usual) {
  std::optional<Pipe> chosen = sheet.has(pipe) ? readNamed(sheet) : readSized(sheet, needs, usual);
  if (!chosen) return std::nullopt;
  if (needs == Needs::OuterDiameter) {
    sheet.set(outerDiameter, chosen->outerDiameter);
  } else {
    show(sheet, *chosen);
  }
  return chosen;
}

void describe(const Pipe& chosen, Report& report) {
  if (!chosen.hasWall()) return;
  const Source origin = chosen.inCatalogue() ? chosen.sizeSource : typedIn;
  report.lookup(outerDiameter, {chosen.outerDiameter, origin});
  report.lookup(wall, {chosen.wall, origin});
  if (chosen.corrugated()) {
    report.lookup(bore, {chosen.bore, chosen.sizeSource});
    return;
  }
  if (chosen.lining > 0) report.lookup(lining, {chosen.lining, chosen.material->classSource});
  report.step(bore, chosen.lining > 0 ? "D-2*(e+e_lining)" : "D-2*e", chosen.bore, "Chemkor (4.3)");
}

void show(Sheet& sheet, const Pipe& chosen) {
  if (chosen.hasWall() && chosen.inCatalogue()) sheet.set(pipe, sheet.keep(chosen.name));
  describe(chosen, sheet);
}

double massOf(const Pipe& chosen, std::optional<double> givenDensity, Report& report) {
  if (chosen.printedMass > 0) {
    const bool makers = chosen.sizeSource.reference == makersData.reference;
    return report.lookup(massPerMetre, {chosen.printedMass, makers ? makersData : Source("Chemkor table 3.4")});
  }
  const double density =
      report.lookup(materialDensity, givenDensity ? Datum{*givenDensity, typedIn} : chosen.material->density);
  return report.step(massPerMetre, "rho_pipe*pi*(D-e)*e", chosen.massPerMetre(density), geometry);
}

double showMass(Sheet& sheet, const Pipe& chosen) {
  if (chosen.printedMass > 0) return massOf(chosen, std::nullopt, sheet);
  sheet.echo(materialDensity, chosen.material->density.value);
  return massOf(chosen, sheet.numberIfGiven(materialDensity), sheet);
}

}  // namespace napor::section
