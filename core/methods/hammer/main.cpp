#include "methods/hammer/main.hpp"

#include "methods/line/line.hpp"

namespace napor::hammer {

void complete(Main& main, Report& report) {
  const Pipe& pipe = main.pipe;
  if (main.medium) {
    main.waveSpeed = wave::speedOf(*main.medium, pipe, report);
  } else {
    wave::noteGivenSpeed(main.waveSpeed, pipe, report);
  }
  if (pipe.bore == 0) return;
  const double area = circleArea(pipe.bore);
  const double flow = main.flow ? *main.flow : report.step(common::flow, "v*pi*d^2/4", main.velocity * area, geometry);
  main.velocity = flow / area;
  if (main.friction) {
    const double gradient = line::gradientAt(*main.friction, pipe.bore, flow, report).gradient;
    main.frictionDrop =
        report.step(surge::frictionDrop, "rho*9.81*i*L", main.weight() * gradient * main.length, mechanics);
  } else if (main.flow) {
    report.step(common::velocity, "4*Q/(pi*d^2)", main.velocity, "Chemkor (4.4)");
  }
}

Main relaid(Main main, const Pipe& other) {
  main.pipe = other;
  Report quiet;
  complete(main, quiet);
  return main;
}

surge::Limits limitsOf(const Main& main, Report& report) {
  surge::Limits limits = surge::limitsOf(main.pipe, main.rated, report);
  if (main.factoryTest) limits.byFactoryTest = surge::limitByTest(main.pipe, *main.factoryTest, report);
  return limits;
}

}  // namespace napor::hammer
