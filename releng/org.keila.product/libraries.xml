<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs Keila for other programs: a Maven repository and a Python wheel. assemble.xml sets the properties. -->
<project name="libraries" default="all" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <target name="all" depends="maven,wheel"/>

  <target name="maven">
    <property name="repository" location="${here}/target/maven"/>
    <property name="artifact" location="${repository}/org/keila/keila/${version}/keila-${version}"/>
    <property name="sources" location="${here}/target/sources"/>
    <selector id="library">
      <filename regex="^org\.keila\.(numerics(\.openblas)?|core|formats|compensation|extraction|matching|diagnostics|synthesis|calibration|simulation|charts|model|project|testkit|thirdparty\.colt)[_/\\]"/>
    </selector>
    <copy file="${here}/library.pom" tofile="${artifact}.pom" overwrite="true">
      <filterchain><replacestring from="@VERSION@" to="${version}"/></filterchain>
    </copy>
    <jar destfile="${artifact}.jar" duplicate="preserve">
      <restrict>
        <archives><zips><fileset dir="${here}/target/repository/plugins"><selector refid="library"/></fileset></zips></archives>
        <not><name regex="^(plugin\.xml|META-INF/(MANIFEST\.MF|maven/.*))$"/></not>
      </restrict>
      <manifest><attribute name="Automatic-Module-Name" value="org.keila"/></manifest>
    </jar>
    <copy todir="${sources}" includeemptydirs="false">
      <fileset dir="${root}/bundles" includes="*/src/**,*/src-gen/**"><selector refid="library"/></fileset>
      <cutdirsmapper dirs="2"/>
    </copy>
    <jar destfile="${artifact}-sources.jar" basedir="${sources}"/>
    <javadoc destdir="${here}/target/javadoc" encoding="UTF-8" failonerror="true" windowtitle="Keila ${version}"
        useexternalfile="true" additionalparam="-quiet -Xdoclint:none -J-XX:TieredStopAtLevel=1">
      <packageset dir="${sources}" excludes="**/internal/**,**/impl/**,**/util/**,**/openblas/**,org/keila/formats/**"/>
      <classpath><fileset dir="${here}/target/repository/plugins" includes="*.jar" excludes="*.source_*"/></classpath>
    </javadoc>
    <jar destfile="${artifact}-javadoc.jar" basedir="${here}/target/javadoc"/>
    <checksum algorithm="SHA-1" fileext=".sha1" forceoverwrite="true"><fileset dir="${repository}" excludes="**/*.sha1"/></checksum>
    <zip destfile="${archives}/keila-maven-${version}.zip" basedir="${repository}"/>
  </target>

  <target name="wheel">
    <property environment="env"/>
    <property name="env.PYTHON" value="/usr/bin/python3"/>
    <copy todir="${here}/target/python"><fileset dir="${root}/python" includes="pyproject.toml,src/keila/*"/></copy>
    <exec executable="${env.PYTHON}" dir="${here}/target/python" resultproperty="status" failifexecutionfails="false">
      <arg line="-m pip wheel --quiet --no-build-isolation --no-deps --no-index . --wheel-dir"/>
      <arg file="${archives}"/>
    </exec>
    <condition property="wheeled"><equals arg1="${status}" arg2="0"/></condition>
    <echo unless:set="wheeled" level="warning" message="There is no wheel. It needs a Python with pip, setuptools and wheel, which PYTHON may name."/>
  </target>
</project>
