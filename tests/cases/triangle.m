function mpc = triangle
%TRIANGLE  Three buses. Cheap power at bus 1 is held back by the line to bus 3.
mpc.version = '2';
mpc.baseMVA = 100;

%	bus_i	type	Pd	Qd	Gs	Bs	area	Vm	Va	baseKV	zone	Vmax	Vmin
mpc.bus = [
	1	3	0	0	0	0	1	1	0	230	1	1.1	0.9;
	2	2	0	0	0	0	1	1	0	230	1	1.1	0.9;
	3	1	140	30	10	0	1	1	0	230	1	1.1	0.9;
];

%	bus	Pg	Qg	Qmax	Qmin	Vg	mBase	status	Pmax	Pmin
mpc.gen = [
	1	150	0	Inf	-Inf	1	100	1	200	0;
	2	0	0	50	-50	1	100	1	200	0;
	3	0	0	50	-50	1	100	0	200	0;
];

%	fbus	tbus	r	x	b	rateA	rateB	rateC	ratio	angle	status	angmin	angmax
mpc.branch = [
	1	2	0.01	0.1	0	0	0	0	0	0	1	-360	360;
	2	3	0.01	0.2	0	0	0	0	0.5	0	1	-360	360;
	1	3	0.01	0.1	0	80	0	0	0	0	1	-360	360;
];

%	model	startup	shutdown	n	costs
mpc.gencost = [
	2	70	5	2	10	100	0	0	0	0;
	1	0	0	3	0	0	50	1000	200	5500;
	2	0	0	2	1	0	0	0	0	0;
];
