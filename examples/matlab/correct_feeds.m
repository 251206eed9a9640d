function [feed, correlation] = correct_feeds(jar, patterns)
% CORRECT_FEEDS  Runs Keila's compensate engine from MATLAB or Octave, on Java 17 or later.
%   JAR is the path of keila.jar, and PATTERNS the absolute path of the element patterns.
javaaddpath(jar);
given = javaMethod('in', 'org.keila.core.input.Arguments', javaObject('java.io.File', pwd).toPath());
options = {'patterns', patterns; 'spacing', '0.3lambda'; 'target', 'isotropic'; 'sector', '-90:90'};
for i = 1:size(options, 1)
    words = javaObject('java.util.ArrayList');
    words.add(javaObject('java.lang.String', options{i, 2}));
    given = javaMethod('with', given, options{i, 1}, words);
end
outcome = javaMethod('run', 'org.keila.core.engine.Engines', 'compensate', given);
result = outcome.first();

parts = result.feed('feed').waves().asRow().toArray();
feed = complex(parts(1:2:end), parts(2:2:end));
correlation = result.figure('correlation.after');
end
