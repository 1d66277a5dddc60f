#include "methods/surge/fields.hpp"

namespace napor::surge {

std::optional<Input> read(Sheet& sheet, const Pipe& pipe, std::optional<double> ownClass) {
  if (!rating::temperatureSuits(sheet, *pipe.material)) return std::nullopt;
  Input in{ownClass ? rating::Input{sheet.number(common::temperature), ownClass} : rating::readInput(sheet)};
  Report quiet;
  if (rating::rate(pipe, in.rating, quiet).mop == 0) return in;
  in.recurring = sheet.word(surgeFrequency) == frequencyIds.front();
  in.givenAllowance = sheet.numberIfGiven(surgeAllowance);
  sheet.echo(surgeAllowance, usualAllowance(*pipe.material, in.recurring).value);
  return in;
}

std::optional<FactoryTest> readFactoryTest(Sheet& sheet, const Pipe& pipe) {
  const Material& material = *pipe.material;
  FactoryTest test{sheet.numberIfGiven(factoryTestPressure)};
  if (!test.pressure) {
    if (!sheet.has(allowableStress) || &material != &steel || !pipe.hasWall()) return std::nullopt;
    test.allowableStress = sheet.number(allowableStress);
    test.wallTolerance = sheet.datumOr(wallTolerance, {0, ourChoice});
  }
  if (material.corrosionFactor.value == 0 && !sheet.has(corrosionFactor)) return test;
  test.shortTestFactor = sheet.datumOr(shortTestFactor, material.shortTestFactor);
  test.corrosionFactor = sheet.datumOr(corrosionFactor, material.corrosionFactor);
  test.hardToReach = sheet.flag(hardToReach);
  return test;
}

double readVacuum(Sheet& sheet) {
  const double allowed = sheet.number(allowedVacuum);
  return vacuumShortOf(allowed, -boilingPressure(sheet.number(common::temperature)));
}

}  // namespace napor::surge
