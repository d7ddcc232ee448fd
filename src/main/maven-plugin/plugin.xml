<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tells Maven about BundleMojo. It is not generated, because the generator's source parser cannot
  read Java 17. The values between at signs are filled in when the jar is built.
-->
<plugin>
  <name>cjsify</name>
  <description>@project.description@</description>
  <groupId>@project.groupId@</groupId>
  <artifactId>@project.artifactId@</artifactId>
  <version>@project.version@</version>
  <goalPrefix>cjsify</goalPrefix>
  <mojos>
    <mojo>
      <goal>bundle</goal>
      <description>Bundles modules for the browser.</description>
      <phase>generate-resources</phase>
      <implementation>org.cjsify.maven.BundleMojo</implementation>
      <language>java</language>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <requiresProject>true</requiresProject>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter>
          <name>options</name>
          <type>org.codehaus.plexus.configuration.PlexusConfiguration</type>
          <editable>true</editable>
          <description>The options, named as in a configuration file.</description>
        </parameter>
        <parameter>
          <name>skip</name>
          <type>boolean</type>
          <editable>true</editable>
          <description>Does nothing.</description>
        </parameter>
        <parameter>
          <name>baseDirectory</name>
          <type>java.io.File</type>
          <editable>true</editable>
          <description>What stands for the current folder.</description>
        </parameter>
        <parameter>
          <name>buildDirectory</name>
          <type>java.io.File</type>
          <editable>false</editable>
        </parameter>
        <parameter>
          <name>executionId</name>
          <type>java.lang.String</type>
          <editable>false</editable>
        </parameter>
      </parameters>
      <configuration>
        <skip default-value="false">${cjsify.skip}</skip>
        <baseDirectory default-value="${project.basedir}"/>
        <buildDirectory default-value="${project.build.directory}"/>
        <executionId default-value="${mojoExecution.executionId}"/>
      </configuration>
    </mojo>
  </mojos>
</plugin>
