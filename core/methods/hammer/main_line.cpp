#include "methods/hammer/main_line.hpp"

#include "base/constants.hpp"

namespace napor::main_line {
namespace {

void readWaveSpeed(Sheet& sheet, Main& main) {
  main.density = sheet.number(wave::density);
  if (sheet.has(wave::waveSpeed)) {
    main.waveSpeed = sheet.number(wave::waveSpeed);
  } else if (main.pipe) {
    main.medium = wave::readMedium(sheet, *main.pipe);
    if (main.medium) main.waveSpeed = wave::showSpeed(sheet, *main.medium, *main.pipe);
  }
}

void readFlow(Sheet& sheet, Main& main, const Pipe& pipe) {
  const double area = circleArea(pipe.bore);
  const double flow = sheet.has(common::flow)
                          ? sheet.number(common::flow)
                          : sheet.step(common::flow, "v*pi*d^2/4", sheet.number(common::velocity) * area, geometry);
  main.velocity = flow / area;
  if (!withinLimit(main.velocity, common::velocity.max)) {
    sheet.refuse(common::flow, "flow-too-fast", {{"max", common::velocity.max * area}});
  } else if (sheet.has(surge::frictionDrop)) {
    if (sheet.has(common::flow)) sheet.step(common::velocity, "4*Q/(pi*d^2)", main.velocity, "Chemkor (4.4)");
    main.frictionDrop = sheet.number(surge::frictionDrop);
  } else {
    main.friction = line::readFriction(sheet, *pipe.material);
    if (!main.friction || !line::roughnessSuits(sheet, *main.friction, pipe.bore)) return;
    const PressureLine pipeline{pipe.bore, main.length, *main.friction};
    const LineFlow state = lineAtFlow(pipeline, flow);
    line::showGradient(sheet, pipeline, state);
    main.frictionDrop =
        sheet.step(surge::frictionDrop, "rho*9.81*i*L", main.density * gravity * state.frictionLoss, mechanics);
  }
}

}  // namespace

Main Main::relaidIn(const Pipe& other) const {
  Main relaid = *this;
  if (!pipe || !medium) return relaid;
  const double flow = velocity * circleArea(pipe->bore);
  relaid.pipe = other;
  relaid.velocity = flow / circleArea(other.bore);
  relaid.waveSpeed = napor::waveSpeed(*medium, other.bore, other.wall);
  if (friction)
    relaid.frictionDrop = density * gravity * lineAtFlow({other.bore, length, *friction}, flow).frictionLoss;
  return relaid;
}

std::optional<Main> read(Sheet& sheet) {
  Main main;
  const bool speedGiven = sheet.has(wave::waveSpeed);
  if (section::given(sheet) || !speedGiven || sheet.has(common::flow)) {
    main.pipe = section::read(sheet, speedGiven ? section::Needs::Bore : section::Needs::Wall);
    if (!main.pipe) return std::nullopt;
  }
  main.length = sheet.number(common::length);
  main.staticPressure = sheet.number(surge::staticPressure);
  readWaveSpeed(sheet, main);
  if (sheet.refused()) return std::nullopt;
  if (main.pipe) {
    readFlow(sheet, main, *main.pipe);
  } else {
    main.velocity = sheet.number(common::velocity);
    main.frictionDrop = sheet.numberOr(surge::frictionDrop, {0, ourChoice});
  }
  if (sheet.refused()) return std::nullopt;
  if (main.velocity == 0 && main.frictionDrop > 0) return sheet.refuse(surge::frictionDrop, "loss-without-flow");
  sheet.step(wave::phaseTime, "2*L/c", 2 * main.length / main.waveSpeed, "TKP (8.28)");
  sheet.step(wave::directSurgePressure, "rho*c*v", main.density * main.waveSpeed * main.velocity, "TKP (8.33)");
  return main;
}

}  // namespace napor::main_line
